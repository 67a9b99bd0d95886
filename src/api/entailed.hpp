#pragma once

#include <vector>

#include "database/storage/scans/stored_graph.hpp"

namespace rdfsum {

/// Scans the triples, and gives those that they entail and lack.
std::vector<Edge> entailed_edges(Dataset& dataset, StoredGraph& stored);

/// Stores them, and gives their number.
std::int64_t store_entailed(Dataset& dataset);

}  // namespace rdfsum
