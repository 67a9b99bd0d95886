#pragma once

#include "summary/kinds/grouping.hpp"

namespace rdfsum {

/// Typed nodes are equivalent when their most specific types have the same roots: the lowest
/// branching types of the 2018 report, section 3.
Grouping by_roots(const ProfiledGraph& graph, const NodeSet& typed);

}  // namespace rdfsum
