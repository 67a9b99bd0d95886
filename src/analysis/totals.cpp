#include "analysis/totals.hpp"

#include <algorithm>

#include "rdf/term.hpp"

namespace rdfsum {

TermUses uses_of(const Summary& summary, const Statistics& statistics) {
  TermUses uses;
  for (const Statistics::Values& values : statistics.values) {
    uses.properties[values.property] += values.triples;
  }
  const bool overview = groups_schema_nodes(summary.kind);
  for (const Summary::Edge& edge : summary.edges) {
    if (edge.implied) continue;
    if (statistics.values.empty()) uses.properties[edge.predicate] += edge.triples.value_or(0);
    if (!overview && is_type_property(summary, edge.predicate)) {
      uses.classes[edge.object] += edge.triples.value_or(0);
    }
  }
  for (const auto& [group, type, members] : summary.classes) {
    if (overview) uses.classes[type] += members.value_or(0);
  }
  return uses;
}

std::string_view namespace_of(std::string_view term) {
  return term.substr(0, term.find_last_of("#/:") + 1);
}

Description::Totals totals_of(const Summary& summary, const TermUses& uses) {
  Description::Totals totals{0, 0, 0, std::ssize(uses.properties), std::ssize(uses.classes)};
  for (const auto& entry : uses.properties) totals.triples += entry.second;
  std::vector<bool> is_end(summary.nodes.size());
  for (const Summary::Edge& edge : summary.edges) {
    if (!edge.implied) is_end[edge.subject] = is_end[edge.object] = true;
  }
  for (std::size_t node = 0; node < is_end.size(); ++node) {
    if (!is_end[node]) continue;
    totals.resources += summary.nodes[node].size - summary.nodes[node].literals;
    totals.literals += summary.nodes[node].literals;
  }
  return totals;
}

std::vector<Description::Namespace> vocabularies_of(const Summary& summary, const TermUses& uses,
                                                    const ShortNames& names) {
  using Namespace = Description::Namespace;
  std::map<std::string_view, Namespace> by_iri;
  for (const auto& [terms, count] : {std::pair{&uses.properties, &Namespace::properties},
                                     std::pair{&uses.classes, &Namespace::classes}}) {
    for (const auto& [node, triples] : *terms) {
      const std::string& term = summary.nodes[node].term;
      if (!is_iri(term)) continue;
      Namespace& found = by_iri[namespace_of(term).substr(1)];
      ++(found.*count);
      found.triples += triples;
    }
  }
  std::vector<Namespace> all;
  for (auto& [iri, found] : by_iri) {
    found.iri = iri;
    const std::string name = names.prefixed("<" + found.iri + ">").value_or("");
    if (name.ends_with(':')) found.prefix = name;
    all.push_back(std::move(found));
  }
  std::stable_sort(all.begin(), all.end(),
                   [](const auto& a, const auto& b) { return a.triples > b.triples; });
  return all;
}

Statistics statistics_by_usage(const Summary& summary) {
  Statistics statistics;
  for (const Summary::Usage& usage : summary.usage) {
    if (!usage.incoming) {
      statistics.cardinalities.push_back({usage.group, usage.property, usage.members});
    }
  }
  return statistics;
}

}  // namespace rdfsum
