#include "summary/kinds/equivalence.hpp"

#include "summary/kinds/bisimulation.hpp"
#include "summary/kinds/hierarchy.hpp"

namespace rdfsum {
namespace {

using Family = Kind::Family;

Grouping by_types(const ProfiledGraph& graph, const NodeSet& typed) {
  return group_by(graph.graph(), typed, [&](NodeId node) {
    return Definition{Basis::types, {graph.profile(node).types}};
  });
}

Grouping each_alone(const ProfiledGraph& graph, const NodeSet& nodes) {
  return group_by(graph.graph(), nodes, [](NodeId node) {
    return Definition{Basis::number, {}, static_cast<std::uint32_t>(node)};
  });
}

}  // namespace

Grouping by_profiles(const ProfiledGraph& graph) {
  return group_by(graph.graph(), graph.data_nodes(), [&](NodeId node) {
    return profile_definition(graph.profile(node), graph.graph().is_literal(node));
  });
}

Grouping group_typed(const ProfiledGraph& graph, const Kind& kind) {
  if (kind.family == Family::weak || kind.family == Family::strong) return by_types(graph, {});
  NodeSet typed = graph.data_nodes();
  std::erase_if(typed, [&](NodeId node) { return graph.profile(node).types == empty_set; });
  if (kind.family == Family::hierarchy_weak || kind.family == Family::hierarchy_strong) {
    return by_roots(graph, typed);
  }
  return by_types(graph, typed);
}

Basis clique_basis(const Kind& kind) {
  const bool is_strong = kind.family == Family::strong || kind.family == Family::typed_strong ||
                         kind.family == Family::hierarchy_strong;
  return is_strong ? Basis::strong : Basis::weak;
}

Grouping group(const ProfiledGraph& graph, const Kind& kind, const Generic& generic) {
  if (is_bisimulation(kind)) return bisimilar(graph, kind);
  if (kind.family == Family::profile) return by_profiles(graph);

  Grouping typed = group_typed(graph, kind);
  NodeSet others = graph.data_nodes();
  std::erase_if(others, [&](NodeId node) { return typed.partition[node] != no_id<PartId>; });
  if (kind.family == Family::type) return unite(std::move(typed), each_alone(graph, others));
  const auto by_cliques = clique_basis(kind) == Basis::strong ? strong : weak;
  return unite(std::move(typed), by_cliques(graph, others, generic));
}

}  // namespace rdfsum
