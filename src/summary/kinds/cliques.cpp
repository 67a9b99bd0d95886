#include "summary/kinds/cliques.hpp"

namespace rdfsum {
namespace {

/// Fuses the ends of properties that occur together, and gives one of those ends.
EndId fuse_all(CliqueForest& forest, std::span<const NodeId> properties, Side side,
               const Generic& generic) {
  EndId anchor = no_id<EndId>;
  for (const NodeId property : properties) {
    if (generic.contains(property)) continue;
    const EndId end = forest.end(property, side);
    if (anchor == no_id<EndId>) anchor = end;
    forest.fuse(anchor, end);
  }
  return anchor;
}

Grouping group_by_cliques(Basis basis, const ProfiledGraph& graph, const NodeSet& nodes,
                          Cliques& cliques) {
  const auto fused = cliques.forest().fused(graph.sets());
  return group_by(graph.graph(), nodes, [&](NodeId node) {
    return define_by_cliques(basis, fused, cliques.anchors(node), graph.profile(node));
  });
}

}  // namespace

Cliques::Cliques(const ProfiledGraph& graph, const NodeSet& nodes, const Generic& generic)
    : graph_{&graph},
      sources_{graph.sets().size(), no_id<EndId>},
      targets_{graph.sets().size(), no_id<EndId>} {
  // Many nodes have the same set of properties, and each set needs to be fused only once.
  const auto visit = [&](IdVector<SetId, EndId>& anchors, SetId set, Side side) {
    if (anchors[set] == no_id<EndId>) {
      anchors[set] = fuse_all(forest_, graph.sets()[set], side, generic);
    }
  };
  for (const NodeId node : nodes) {
    visit(sources_, graph.profile(node).outgoing, Side::source);
    visit(targets_, graph.profile(node).incoming, Side::target);
  }
}

Definition define_by_cliques(Basis basis, const IdVector<EndId, FusedProperties>& fused,
                             Anchors anchors, const Profile& properties) {
  if (anchors.empty()) {
    const bool bare = properties.outgoing == empty_set && properties.incoming == empty_set;
    return {bare ? basis : Basis::properties, {properties.outgoing, properties.incoming}};
  }
  // Under strong, a tree has ends of one side only, so an empty clique borrows an empty set.
  const EndId source = anchors.source == no_id<EndId> ? anchors.target : anchors.source;
  const EndId target = anchors.target == no_id<EndId> ? anchors.source : anchors.target;
  return {basis, {fused[source].sources, fused[target].targets}};
}

Grouping weak(const ProfiledGraph& graph, const NodeSet& nodes, const Generic& generic) {
  Cliques cliques{graph, nodes, generic};
  for (const NodeId node : nodes) {
    const auto [source, target] = cliques.anchors(node);
    if (source != no_id<EndId> && target != no_id<EndId>) cliques.forest().fuse(source, target);
  }
  return group_by_cliques(Basis::weak, graph, nodes, cliques);
}

Grouping strong(const ProfiledGraph& graph, const NodeSet& nodes, const Generic& generic) {
  Cliques cliques{graph, nodes, generic};
  return group_by_cliques(Basis::strong, graph, nodes, cliques);
}

}  // namespace rdfsum
