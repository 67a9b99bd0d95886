#include "summary/graph/quotient.hpp"

#include "summary/graph/edge_counter.hpp"

namespace rdfsum {

Quotient quotient_nodes(const Graph& graph, const Roles& roles, const Partition& partition) {
  Quotient result{Graph{}, NodeMap{graph.node_count(), no_id<NodeId>}, NodeMap{}};
  IdVector<PartId, NodeId> representatives;
  IdVector<NodeId, Weight> weights;
  const auto new_node = [&](NodeId first_member) {
    weights.add({0, 0});
    return result.origin.add(first_member);
  };
  for (const NodeId node : graph.nodes()) {
    if (roles[node] == Role::absent) continue;
    if (roles[node] == Role::schema) {
      result.image[node] = new_node(node);
    } else {
      const PartId part = partition[node];
      if (!representatives.has(part)) representatives.resize(index_of(part) + 1, no_id<NodeId>);
      if (representatives[part] == no_id<NodeId>) representatives[part] = new_node(node);
      result.image[node] = representatives[part];
    }
    weights[result.image[node]] += graph.weight(node);
  }
  for (const NodeId node : weights.ids()) {
    if (!is_builtin(node)) result.graph.add_node(weights[node]);
  }
  return result;
}

Quotient quotient(const Graph& graph, const Roles& roles, const Partition& partition) {
  Quotient result = quotient_nodes(graph, roles, partition);
  const NodeMap& image = result.image;
  const auto edges = graph.edges();
  EdgeCounter counter;
  for (std::size_t i = 0; i < edges.size(); ++i) {
    counter.add({image[edges[i].s], image[edges[i].p], image[edges[i].o]}, graph.count(i),
                graph.is_implied(i));
  }
  counter.write_to(result.graph);
  return result;
}

ProfiledGraph profile_quotient(Graph quotient, const NodeMap& origin,
                               const ProfiledGraph& original) {
  Vocabulary vocabulary;
  for (const NodeId node : origin.ids()) {
    if (original.roles()[origin[node]] == Role::schema) {
      vocabulary.set(node, original.vocabulary()[origin[node]]);
    }
  }
  return {std::move(quotient), std::move(vocabulary), original.jobs()};
}

NodeMap compose(NodeMap first, const NodeMap& second) {
  for (const NodeId node : first.ids()) {
    if (first[node] != no_id<NodeId>) first[node] = second[first[node]];
  }
  return first;
}

}  // namespace rdfsum
