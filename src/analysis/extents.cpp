#include "analysis/extents.hpp"

#include <algorithm>

#include "rdf/term.hpp"

namespace rdfsum {

Analysis::Id find_term(const Analysis& analysis, std::string_view term) {
  const auto found = std::ranges::partition_point(
      analysis.terms, [&](const auto& each) { return each.term < term; });
  if (found == analysis.terms.end() || found->term != term) return Analysis::none;
  return static_cast<Analysis::Id>(found - analysis.terms.begin());
}

std::vector<Extent> extents_of(const Analysis& analysis) {
  std::vector<Extent> extents(analysis.terms.size());
  for (Analysis::Id set = 0; set < analysis.type_sets.size(); ++set) {
    for (const Analysis::Id type : analysis.type_sets[set].classes) extents[type].push_back(set);
  }
  return extents;
}

std::vector<PropertyUse> uses_of(const Analysis& analysis, std::span<const Analysis::Id> extent) {
  std::map<Analysis::Id, PropertyUse> uses;
  for (const Analysis::Id set : extent) {
    for (const auto& row : analysis.type_sets[set].cardinalities) {
      PropertyUse& use =
          uses.try_emplace(row.property, PropertyUse{row.property, 0, 0, row.values}).first->second;
      use.nodes += row.nodes;
      use.triples += row.nodes * row.values;
      use.min_count = std::min<std::int64_t>(use.min_count, row.values);
      use.max_count = std::max<std::int64_t>(use.max_count, row.values);
      use.repeating += row.values > 1 ? row.nodes : 0;
      use.translated += row.values > 1 && row.one_per_language ? row.nodes : 0;
    }
    for (const auto& [property, sort, triples] : analysis.type_sets[set].links) {
      uses.at(property).sorts[sort] += triples;
    }
  }
  std::vector<PropertyUse> all;
  all.reserve(uses.size());
  for (auto& entry : uses) all.push_back(std::move(entry.second));
  return all;
}

bool has_name(const Analysis::Term& term) { return is_iri(term.term) || is_literal(term.term); }

Names names_of(const Analysis& analysis) {
  Labels labels;
  for (const Analysis::Term& term : analysis.terms) {
    if (!term.label.empty()) labels.emplace(term.term, term.label);
  }
  return Names{ShortNames{analysis.prefixes}, std::move(labels)};
}

}  // namespace rdfsum
