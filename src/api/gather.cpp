#include "api/gather.hpp"

#include <fmt/core.h>
#include <tsl/robin_map.h>

#include <set>

#include "database/storage/label_tables.hpp"
#include "database/storage/statistics_tables.hpp"
#include "rdf/term.hpp"
#include "rdfsum/base/error.hpp"
#include "summary/overview/structures.hpp"

namespace rdfsum {

using Index = Summary::Index;

Gathered gather_for(Dataset& dataset, StoredGraph& stored, const Graph& graph,
                    const Summary& summary) {
  dataset.observer().progress("counting values", std::ssize(graph.edges()));
  IdVector<NodeId, Index> groups{graph.node_count(), no_id<Index>};
  const auto node_of = stored.keys().nodes();
  for_each_member(dataset, summary.name, [&](std::int64_t id, Index group) {
    if (const NodeId node = node_of(id); node != no_id<NodeId>) groups[node] = group;
  });
  return gather_for(stored, graph, summary, std::move(groups));
}

Gathered gather_for(StoredGraph& stored, const Graph& graph, const Summary& summary,
                    IdVector<NodeId, Index> groups) {
  IdVector<NodeId, bool> is_named{graph.node_count()};
  for (const Edge edge : graph.edges()) {
    is_named[edge.p] = true;
    if (groups[edge.s] == no_id<Index>) is_named[edge.s] = true;
  }
  NodeSet named;
  for (const NodeId node : graph.nodes()) {
    if (is_named[node]) named.push_back(node);
  }
  Vocabulary vocabulary = stored.vocabulary();
  vocabulary.learn(named);

  const bool overview = has_sizes(summary.kind);
  tsl::robin_map<NodeId, Index, IdHash> positions;
  for (const NodeId node : named) {
    const std::string& term = vocabulary[node];
    const auto position = find_node(summary, overview ? without_position(term) : term);
    if (!position) {
      throw Error{
          fmt::format("the summary {} lacks {}, which the triples have", summary.name, term),
          "summarize the dataset again"};
    }
    positions.emplace(node, *position);
    if (!overview) groups[node] = *position;
  }
  Gathered gathered = gather_statistics(
      graph, {std::move(groups), [&](NodeId property) { return positions.at(property); }},
      [&](const auto& visit) { stored.for_each_term(visit); });
  std::erase_if(gathered.statistics.examples,
                [&](const auto& entry) { return summary.nodes[entry.first].schema; });
  return gathered;
}

std::map<std::string, std::string> label_examples(Dataset& dataset, const Statistics& statistics,
                                                  const std::string& language) {
  constexpr std::size_t most = 5'000;
  std::set<std::string> terms;
  for (const auto& entry : statistics.examples) {
    if (terms.size() < most) terms.insert(entry.second.begin(), entry.second.end());
  }
  for (const Statistics::Values& values : statistics.values) {
    if (terms.size() < 2 * most && is_iri(values.commonest)) terms.insert(values.commonest);
  }
  std::map<std::string, std::string> labels;
  for (const auto& [term, label] : find_labels(dataset, {terms.begin(), terms.end()}, language)) {
    if (terms.contains(term)) labels.emplace(term, label);
  }
  return labels;
}

}  // namespace rdfsum
