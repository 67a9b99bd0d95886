#include "api/entailed.hpp"

#include "database/storage/triple_tables.hpp"
#include "summary/graph/roles.hpp"
#include "summary/reasoning/saturation.hpp"

namespace rdfsum {

std::vector<Edge> entailed_edges(Dataset& dataset, StoredGraph& stored) {
  Graph graph = stored.scan();
  const std::size_t explicit_edges = graph.edges().size();
  dataset.observer().progress("saturating", std::ssize(graph.edges()));
  Vocabulary vocabulary = stored.vocabulary();
  // In one request, rather than one for each property that has a super-property.
  vocabulary.learn(nodes_with(roles_of(graph), Role::schema));
  const Graph saturated = saturate(std::move(graph), vocabulary);
  const auto entailed = saturated.edges().subspan(explicit_edges);
  return {entailed.begin(), entailed.end()};
}

std::int64_t store_entailed(Dataset& dataset) {
  StoredGraph stored{dataset};
  std::vector<Edge> entailed = entailed_edges(dataset, stored);
  std::sort(entailed.begin(), entailed.end());
  dataset.observer().progress("storing", std::ssize(entailed));
  write_entailed(dataset, entailed, [&](NodeId node) { return stored.keys()[node]; });
  return std::ssize(entailed);
}

}  // namespace rdfsum
