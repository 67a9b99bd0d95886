#pragma once

#include <tsl/robin_map.h>

#include <cstdint>

#include "rdfsum/summary/kind.hpp"
#include "summary/kinds/cliques.hpp"
#include "summary/kinds/grouping.hpp"

namespace rdfsum {

/// The incremental algorithms of the 2018 report (increm-W, increm-S and their typed forms).
///
/// Each node is in a place, which names its cliques by an end of each, and edges are counted
/// between places. A fusion joins two trees of the clique forest, and moves nothing. A split moves
/// one node and its edges to another place. It happens only when one of the node's cliques stops
/// being empty, or it gains a generic property while both are, so an edge moves a few times at
/// most.
class OnePass {
 public:
  /// Takes the schema nodes and typed nodes from `start`, but none of its edges. The report does
  /// the same by reading those triples first. `start`'s set pool must outlive this object.
  OnePass(const ProfiledGraph& start, const Kind& kind, Generic generic);

  /// Whether `add_next` can take this edge. The edge must not be a schema edge, make a data node a
  /// schema node, or give a type that the kind groups by.
  [[nodiscard]] bool accepts(Edge edge) const;

  /// Takes the next edge of `graph`, which is the start graph, possibly grown by accepted edges.
  void add_next(const Graph& graph);

  /// Gives the summary of the edges taken so far.
  Grouped read(const Graph& graph);
  [[nodiscard]] const Roles& roles() const { return roles_; }
  [[nodiscard]] SetPool& sets() const { return *sets_; }

 private:
  enum class PlaceId : std::uint32_t {};
  enum class LinkId : std::uint32_t {};

  struct Place {
    NodeId fixed = no_id<NodeId>;  ///< a member, for a schema node or a group of typed nodes
    Anchors anchors = {};
    /// These two sets are used only while the anchors are empty.
    SetId generic_outgoing = empty_set;
    SetId generic_incoming = empty_set;

    [[nodiscard]] auto key() const {
      return std::tuple{fixed, anchors.source, anchors.target, generic_outgoing, generic_incoming};
    }
    bool operator==(const Place& other) const { return key() == other.key(); }
  };
  struct PlaceHash {
    std::size_t operator()(const Place& place) const;
  };
  /// One of the edges that move when a node does.
  struct Link {
    std::uint32_t edge;
    LinkId next;
  };
  struct EdgeCount {
    Count triples = 0;
    Count explicit_edges = 0;
  };

  PlaceId intern(const Place& place);
  void admit(const Graph& graph, Edge edge);
  Place after_edge(Place place, NodeId property, Side side);
  [[nodiscard]] bool can_move(NodeId node) const;
  void move(const Graph& graph, NodeId node, const Place& to);
  void count(const Graph& graph, std::size_t edge, Count sign);

  SetPool* sets_;
  Basis basis_;
  bool groups_by_types_;
  Generic generic_;
  Roles roles_;
  Grouping typed_;
  CliqueForest forest_;
  IdVector<PlaceId, Place> places_;
  tsl::robin_map<Place, PlaceId, PlaceHash> place_ids_;
  IdVector<NodeId, PlaceId> place_of_;
  IdVector<NodeId, LinkId> first_link_;
  IdVector<LinkId, Link> links_;
  /// The subject and the object of each key are places, not nodes.
  tsl::robin_map<Edge, EdgeCount, EdgeHash> counts_;
  std::size_t taken_ = 0;
};

}  // namespace rdfsum
