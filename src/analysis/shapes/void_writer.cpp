#include <fmt/core.h>

#include <algorithm>

#include "analysis/shapes/inheritance.hpp"
#include "analysis/shapes/wording.hpp"
#include "rdfsum/shapes/shapes.hpp"
#include "summary/graph/graph.hpp"

namespace rdfsum {
namespace {

/// Joins the parts in the order of their text, which orders even the partitions of blank classes.
std::string in_order(std::vector<std::string> parts) {
  std::sort(parts.begin(), parts.end());
  std::string text;
  for (const std::string& part : parts) text += part;
  return text;
}

std::string property_partition(const Analysis& analysis, Wording& words, const PropertyUse& use) {
  std::map<Analysis::Id, Count> by_class;
  std::map<std::string_view, Count> by_datatype;
  for (const auto& [id, triples] : use.sorts) {
    const auto [form, set] = analysis.sorts[id];
    if (analysis.forms[form].kind == TermKind::literal) {
      by_datatype[analysis.forms[form].datatype] += triples;
    }
    if (set == Analysis::none) continue;
    for (const Analysis::Id type : analysis.type_sets[set].classes) by_class[type] += triples;
  }
  std::vector<std::string> parts;
  parts.reserve(by_class.size() + by_datatype.size());
  for (const auto& [node, triples] : by_class) {
    parts.push_back(fmt::format(" ;\n      void:classPartition [ void:class {} ; void:triples {} ]",
                                words(node), triples));
  }
  for (const auto& [datatype, triples] : by_datatype) {
    parts.push_back(
        fmt::format(" ;\n      ext:datatypePartition [ ext:datatype {} ; void:triples {} ]",
                    words(datatype), triples));
  }
  return fmt::format(" ;\n    void:propertyPartition [ void:property {} ; void:triples {}{} ]",
                     words(use.property), use.triples, in_order(std::move(parts)));
}

}  // namespace

std::string ClassCounts::to_void() const {
  const Analysis& analysis = *analysis_;
  check_size_by_class(analysis);
  Wording words{analysis,
                {{"void", "http://rdfs.org/ns/void#"}, {"ext", "http://ldf.fi/void-ext#"}}};
  Count entities = 0;
  for (const Analysis::TypeSet& set : analysis.type_sets) {
    entities += set.classes.empty() ? 0 : set.size;
  }
  const std::vector<Extent> extents = extents_of(analysis);
  std::vector<std::string> properties;
  std::vector<std::string> classes;
  for (Analysis::Id id = 0; id < extents.size(); ++id) {
    const Analysis::Term& term = analysis.terms[id];
    if (term.triples > 0) {
      properties.push_back(
          fmt::format(" ;\n  void:propertyPartition [ void:property {} ; void:triples {} ]",
                      words(id), term.triples));
    }
    if (term.instances == 0) continue;
    std::vector<std::string> parts;
    for (const PropertyUse& use : uses_of(analysis, extents[id])) {
      parts.push_back(property_partition(analysis, words, use));
    }
    classes.push_back(
        fmt::format(" ;\n\n  void:classPartition [ void:class {} ; void:entities {}{} ]", words(id),
                    term.instances, in_order(std::move(parts))));
  }
  const std::string note = words.typing_note();
  return fmt::format(
      "# Exact counts of the explicit triples. A node counts under each of its explicit classes.\n"
      "{}\n{}\n[] a void:Dataset ;\n  void:triples {} ;\n  void:entities {} ;\n  void:classes {} "
      ";\n"
      "  void:properties {} ;\n  void:distinctSubjects {} ;\n  void:distinctObjects {}{}{} .\n",
      note, words.declarations("@prefix", " ."), analysis.triples, entities, classes.size(),
      properties.size(), analysis.subjects, analysis.objects, in_order(properties),
      in_order(classes));
}

}  // namespace rdfsum
