#pragma once

#include <algorithm>

#include "summary/kinds/clique_forest.hpp"
#include "summary/kinds/grouping.hpp"

namespace rdfsum {

/// The properties that belong to no clique.
struct Generic {
  NodeSet sorted;

  [[nodiscard]] bool contains(NodeId property) const {
    return std::binary_search(sorted.begin(), sorted.end(), property);
  }
};

/// An end in each of a node's two cliques; `no_id` for an empty clique.
struct Anchors {
  EndId source = no_id<EndId>;
  EndId target = no_id<EndId>;

  [[nodiscard]] bool empty() const { return source == no_id<EndId> && target == no_id<EndId>; }
};

/// The source and target cliques over a set of nodes, found from their property sets.
class Cliques {
 public:
  Cliques(const ProfiledGraph& graph, const NodeSet& nodes, const Generic& generic);

  [[nodiscard]] Anchors anchors(NodeId node) const {
    const Profile& profile = graph_->profile(node);
    return {sources_[profile.outgoing], targets_[profile.incoming]};
  }
  CliqueForest& forest() { return forest_; }

 private:
  const ProfiledGraph* graph_;
  CliqueForest forest_;
  IdVector<SetId, EndId> sources_;
  IdVector<SetId, EndId> targets_;
};

/// Gives the weak or strong definition of a node, from the forest's `fused` properties.
/// `properties` matters only for a node without cliques, which has only generic edges or no edges.
Definition define_by_cliques(Basis basis, const IdVector<EndId, FusedProperties>& fused,
                             Anchors anchors, const Profile& properties);

/// Nodes are weakly equivalent when a chain of shared non-empty cliques links them (global-W).
Grouping weak(const ProfiledGraph& graph, const NodeSet& nodes, const Generic& generic);

/// Nodes are strongly equivalent when they have the same source and the same target clique
/// (global-S).
Grouping strong(const ProfiledGraph& graph, const NodeSet& nodes, const Generic& generic);

}  // namespace rdfsum
