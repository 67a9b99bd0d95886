#pragma once

#include <cstdint>
#include <optional>

#include "rdf/names.hpp"
#include "summary/kinds/assemble.hpp"

namespace rdfsum {

/// The overview of a graph or of its profile graph, with its titles, usage and classes. It has one
/// group for the literals and up to `groups` for the other nodes.
///
/// Nodes are described by yes/no features. Splitting finds a few hundred pure groups, and merging
/// joins the most alike. Neither looks at `groups` but to stop, so overviews are nested.
Assembled overview(const ProfiledGraph& graph, std::optional<std::int64_t> groups,
                   const Names& names);

}  // namespace rdfsum
