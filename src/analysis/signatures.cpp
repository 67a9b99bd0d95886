#include "analysis/signatures.hpp"

#include <algorithm>

#include "base/ranges.hpp"
#include "rdf/short_names.hpp"
#include "rdf/term.hpp"
#include "rdf/vocabularies.hpp"

namespace rdfsum {

std::map<Analysis::Id, Signature> signatures_of(const Analysis& analysis) {
  const Analysis::Id union_of = find_term(analysis, owl_term("unionOf"));
  std::map<Analysis::Id, Signature> signatures;
  for (const auto [property, relation, type] : analysis.relations) {
    const std::string_view name = local_name(analysis.terms[relation].term);
    if (!name.starts_with("domain") && !name.starts_with("range")) continue;
    Expected& expected =
        name.starts_with("domain") ? signatures[property].domain : signatures[property].range;
    expected.loose = expected.loose || name.ends_with("Includes");
    std::vector<Analysis::Id> members;
    for (const auto& each :
         std::ranges::equal_range(analysis.relations, type, {}, &Analysis::Relation::subject)) {
      if (each.property == union_of && is_blank(analysis.terms[type].term)) {
        members.push_back(each.object);
      }
    }
    if (members.empty()) members.push_back(type);
    for (const Analysis::Id member : members) {
      const bool named = is_iri(analysis.terms[member].term);
      expected.open = expected.open || !named;
      if (named && !contains(expected.terms, member)) expected.terms.push_back(member);
    }
  }
  return signatures;
}

}  // namespace rdfsum
