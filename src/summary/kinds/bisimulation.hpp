#pragma once

#include "rdfsum/summary/kind.hpp"
#include "summary/kinds/grouping.hpp"

namespace rdfsum {

/// Data nodes are equivalent when they are bisimilar over the data edges, in the kind's directions
/// and to its depth. Takes O(m log² n) time at any depth.
Grouping bisimilar(const ProfiledGraph& graph, const Kind& kind);

}  // namespace rdfsum
