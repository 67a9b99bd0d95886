#pragma once

#include "summary/kinds/assemble.hpp"

namespace rdfsum {

/// Counts the members of each group that have each property. The members of each node of `graph`,
/// the graph summarized, must have the same profile.
void add_usage(Assembled& assembled, const ProfiledGraph& graph);

}  // namespace rdfsum
