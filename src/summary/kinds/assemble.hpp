#pragma once

#include "rdfsum/summary/summary.hpp"
#include "summary/graph/buckets.hpp"
#include "summary/kinds/grouping.hpp"

namespace rdfsum {

/// A summary, and who is in its groups.
struct Assembled {
  Summary summary;
  /// From the nodes of the graph summarized to parts: nodes of the quotient.
  NodeMap part_of;
  /// The groups of each part: none for a schema node, several only under `refined`.
  Buckets<NodeId, Summary::Index> groups_of;
};

/// Names and sorts a quotient. Labels and usage are left empty.
Assembled assemble(const Naming& naming, const Kind& kind, Grouped grouped);

}  // namespace rdfsum
