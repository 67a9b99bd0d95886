#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "rdf/short_names.hpp"
#include "rdfsum/output/render.hpp"

namespace rdfsum {

/// Which nodes of a summary get into a picture, and which share a box.
struct Selection {
  using Nodes = std::vector<Summary::Index>;

  /// The boxes of groups come first, by falling weight, and then those of schema nodes.
  std::vector<Nodes> boxes;
  /// For each node of the summary, its box.
  std::vector<std::optional<std::size_t>> box_of;
  /// For each node, whether it is a group that is the subject of no triple or, in an overview, of
  /// very few.
  std::vector<bool> is_leaf;
  /// The groups that could have had a box, and have none.
  std::int64_t groups_left_out = 0;
  /// Whether schema triples are to be drawn.
  bool schema = false;
};

/// Throws an Error if the focus is no class of the summary.
Selection select(const Summary& summary, const ShortNames& names, const PictureOptions& options);

bool is_schema_edge(const Summary& summary, const Summary::Edge& edge);

/// Gives the number of an edge's triples or, if that is unknown, an estimate to rank the edge by.
std::int64_t weight_of(const Summary& summary, const Summary::Edge& edge);

/// The first name in a group's label, which the groups in one stack share.
std::string leading_name(const std::string& label);

}  // namespace rdfsum
