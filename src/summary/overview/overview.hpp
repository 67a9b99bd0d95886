#pragma once

#include <cstdint>
#include <optional>

#include "rdf/names.hpp"
#include "summary/kinds/assemble.hpp"
#include "summary/overview/levels.hpp"

namespace rdfsum {

struct Overview {
  /// At the size that was asked for or, with cuts, at the last of them.
  Assembled finest;
  /// From the fewest groups to the most.
  std::vector<Cut> cuts = {};
  /// The cut at the size that was asked for.
  std::size_t asked = 0;
};

/// The overview of a graph or of its profile graph, with its titles, usage and classes. It has one
/// group for the literals and up to `groups` for the other nodes. `all_sizes` asks for cuts: at
/// that size, and at up to five more of up to 120 groups.
///
/// Nodes are described by yes/no features. Splitting finds a few hundred pure groups, and merging
/// joins the most alike. Neither looks at `groups` but to stop, so overviews are nested.
Overview overview(const ProfiledGraph& graph, std::optional<std::int64_t> groups,
                  const Names& names, bool all_sizes);

}  // namespace rdfsum
