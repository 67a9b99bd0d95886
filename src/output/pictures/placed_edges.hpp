#pragma once

#include <map>
#include <optional>
#include <tuple>
#include <vector>

#include "output/pictures/selection.hpp"

namespace rdfsum {

/// Several edges that are shown as one line.
struct EdgeBundle {
  std::int64_t weight = 0;
  bool exact = true;
  bool implied = true;
  /// The heaviest of the edges' objects that have properties of their own.
  std::optional<Summary::Index> target;
  std::int64_t target_weight = 0;
  /// The weight of the edges to all objects that have properties of their own.
  std::int64_t linked_weight = 0;

  void add(const EdgeBundle& other) {
    weight += other.weight;
    linked_weight += other.linked_weight;
    exact = exact && other.exact;
    implied = implied && other.implied;
    if (other.target_weight > target_weight) {
      std::tie(target, target_weight) = std::tie(other.target, other.target_weight);
    }
  }
};

/// The key is the property or, for type edges, the class.
using EdgeBundles = std::map<Summary::Index, EdgeBundle>;

/// Where in a picture each edge of a summary goes.
struct PlacedEdges {
  using Links = std::map<std::pair<std::size_t, std::size_t>, EdgeBundles>;

  /// For each box, its edges to nodes that have no box.
  std::vector<EdgeBundles> rows;
  std::vector<EdgeBundles> types;
  /// The edges between two boxes.
  Links links = {};
  std::int64_t all_triples = 0;
  std::int64_t triples_left_out = 0;
  std::int64_t schema_triples_left_out = 0;
};

PlacedEdges place_edges(const Summary& summary, const Selection& selection, bool plain);

}  // namespace rdfsum
