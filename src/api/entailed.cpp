#include "api/entailed.hpp"

#include "base/memory/external_sort.hpp"
#include "database/storage/triple_tables.hpp"
#include "summary/graph/roles.hpp"
#include "summary/plan/typing_rewrite.hpp"
#include "summary/reasoning/saturation.hpp"

namespace rdfsum {

Graph saturated(Graph graph, StoredGraph& stored, const Typing& typing) {
  Vocabulary vocabulary = stored.vocabulary();
  // In one request, rather than one for each property that has a super-property.
  vocabulary.learn(nodes_with(roles_of(graph), Role::schema));
  if (typing.empty()) return saturate(std::move(graph), vocabulary);
  ProfiledGraph triples{std::move(graph), vocabulary};
  ProfiledGraph rewritten =
      TypingRewrite{triples, typing, {{Kind::Family::overview}, true}}.rewritten();
  vocabulary = rewritten.vocabulary();
  const std::size_t given = rewritten.graph().edges().size();
  const Graph all = saturate(std::move(rewritten).graph(), vocabulary);
  graph = std::move(triples).graph();
  EdgeList edges{graph.edges().begin(), graph.edges().end()};
  std::ranges::copy(all.edges().subspan(given), std::back_inserter(edges));
  sort_distinct(edges);
  graph.set_edges(std::move(edges));
  return graph;
}

EdgeList entailed_edges(Dataset& dataset, StoredGraph& stored) {
  Graph graph = stored.scan();
  const std::size_t explicit_edges = graph.edges().size();
  dataset.observer().progress("saturating", std::ssize(graph.edges()));
  graph = saturated(std::move(graph), stored);
  const auto entailed = graph.edges().subspan(explicit_edges);
  return {entailed.begin(), entailed.end()};
}

std::int64_t store_entailed(Dataset& dataset) {
  StoredGraph stored{dataset};
  EdgeList entailed = entailed_edges(dataset, stored);
  external_sort(entailed);
  dataset.observer().progress("storing", std::ssize(entailed));
  write_entailed(dataset, entailed, [&](NodeId node) { return stored.keys()[node]; });
  return std::ssize(entailed);
}

}  // namespace rdfsum
