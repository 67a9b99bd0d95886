#pragma once

#include <functional>
#include <string_view>
#include <vector>

#include "rdfsum/description/description.hpp"
#include "summary/graph/roles.hpp"

namespace rdfsum {

/// Where the triples fall in a summary.
struct Placement {
  /// By subject: its group, or itself as a schema node.
  IdVector<NodeId, Summary::Index> node_of;
  /// By property.
  std::function<Summary::Index(NodeId)> property_of;
};

/// Calls its argument with the term of each node.
using TermStream = std::function<void(const std::function<void(NodeId, std::string_view)>&)>;

struct Gathered {
  Statistics statistics;
  NodeSet ill_formed;
};

/// Counts in one pass over the terms, of which it keeps a few for each row. Beside the graph it
/// takes 4 bytes for each triple and 8 for each node.
Gathered gather_statistics(const Graph& graph, const Placement& placement, const TermStream& terms);

}  // namespace rdfsum
