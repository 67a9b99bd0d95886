#include "summary/graph/profiled_graph.hpp"

#include "summary/graph/buckets.hpp"

namespace rdfsum {
namespace {

/// Sets one field of each profile to the set of values that `select` gives that node.
template <class Select>
void collect(const Graph& graph, SetPool& sets, Profiles& profiles, SetId Profile::* field,
             const Select& select) {
  Buckets<NodeId, NodeId> values{graph.node_count(), [&](const auto& add) {
                                   for (const Edge edge : graph.edges()) select(edge, add);
                                 }};
  for (const NodeId node : graph.nodes()) profiles[node].*field = sets.intern(values[node]);
}

}  // namespace

Profiles profiles_of(const Graph& graph, SetPool& sets) {
  Profiles profiles{graph.node_count()};
  collect(graph, sets, profiles, &Profile::outgoing, [](Edge edge, const auto& add) {
    if (is_data_property(edge.p)) add(edge.s, edge.p);
  });
  collect(graph, sets, profiles, &Profile::incoming, [](Edge edge, const auto& add) {
    if (is_data_property(edge.p)) add(edge.o, edge.p);
  });
  collect(graph, sets, profiles, &Profile::types, [](Edge edge, const auto& add) {
    if (edge.p == builtin::type) add(edge.s, edge.o);
  });
  return profiles;
}

ProfiledGraph::ProfiledGraph(Graph graph, Vocabulary vocabulary)
    : graph_{std::move(graph)},
      vocabulary_{std::move(vocabulary)},
      roles_{roles_of(graph_)},
      profiles_{profiles_of(graph_, *sets_)} {
  vocabulary_.learn(nodes_with(roles_, Role::schema));
}

}  // namespace rdfsum
