#pragma once

#include "summary/kinds/assemble.hpp"

namespace rdfsum {

/// Counts the members of each group that have each property. `graph` is the graph that was
/// summarized, and the members of each of its nodes must have the same profile.
void add_usage(Assembled& assembled, const ProfiledGraph& graph);

}  // namespace rdfsum
