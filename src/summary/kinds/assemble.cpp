#include "summary/kinds/assemble.hpp"

#include <algorithm>

#include "summary/kinds/node_names.hpp"
#include "summary/kinds/representatives.hpp"
#include "summary/kinds/tidy.hpp"

namespace rdfsum {
namespace {

using Positions = IdVector<NodeId, Summary::Index>;

/// Fills in the summary's nodes, and gives the position that each node got.
Positions add_nodes(Summary& summary, const Naming& naming, const Representatives& nodes) {
  const Roles roles = roles_of(nodes.graph);
  std::vector<bool> builtin_used(builtin::terms.size());
  for (const auto [s, p, o] : nodes.graph.edges()) {
    for (const NodeId node : {s, p, o}) {
      if (is_builtin(node)) builtin_used[index_of(node)] = true;
    }
  }
  NodeNames names{naming};
  std::vector<std::pair<std::string, NodeId>> terms;
  for (const NodeId node : nodes.graph.nodes()) {
    if (is_builtin(node) && !builtin_used[index_of(node)]) continue;
    terms.emplace_back(roles[node] == Role::schema ? naming.vocabulary[nodes.schema_nodes[node]]
                                                   : names.name(nodes.definitions[node]),
                       node);
  }
  std::sort(terms.begin(), terms.end());

  Positions positions{nodes.graph.node_count()};
  summary.nodes.reserve(terms.size());
  for (auto& [term, node] : terms) {
    positions[node] = static_cast<Summary::Index>(summary.nodes.size());
    const auto [size, literals] = nodes.graph.weight(node);
    summary.nodes.push_back({std::move(term), {}, roles[node] == Role::schema, size, literals});
  }
  return positions;
}

void add_edges(Summary& summary, const Graph& graph, const Positions& positions) {
  const auto edges = graph.edges();
  summary.edges.reserve(edges.size());
  for (std::size_t i = 0; i < edges.size(); ++i) {
    const Count count = graph.count(i);
    summary.edges.push_back({positions[edges[i].s], positions[edges[i].p], positions[edges[i].o],
                             count == unknown_count ? std::nullopt : std::optional{count},
                             graph.is_implied(i)});
  }
  std::sort(summary.edges.begin(), summary.edges.end(), [](const auto& a, const auto& b) {
    return std::tie(a.subject, a.predicate, a.object) < std::tie(b.subject, b.predicate, b.object);
  });
}

}  // namespace

Assembled assemble(const Naming& naming, const Kind& kind, Grouped grouped) {
  const Representatives nodes = kind.family == Kind::Family::refined
                                    ? one_per_class(naming, grouped.grouping, grouped.quotient)
                                    : one_each(naming.roles, grouped.grouping, grouped.quotient);
  Summary summary;
  summary.kind = kind;
  summary.several_roots = grouped.grouping.several_roots;
  const Positions positions = add_nodes(summary, naming, nodes);
  add_edges(summary, nodes.graph, positions);
  summary.classes = classes_by_edges(summary);

  const NodeMap& parts = grouped.quotient.origin;
  const auto list_groups = [&](const auto& add) {
    for (const NodeId part : parts.ids()) {
      for (const NodeId node : nodes.of[part]) {
        if (nodes.schema_nodes[node] == no_id<NodeId>) add(part, positions[node]);
      }
    }
  };
  return {std::move(summary), std::move(grouped.quotient.image), {parts.size(), list_groups}};
}

}  // namespace rdfsum
