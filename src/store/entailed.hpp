#pragma once

#include <vector>

#include "tables/stored_graph.hpp"

namespace rdfsum {

/// Scans the triples, and gives those that they entail and lack.
std::vector<Edge> entailed_edges(Dataset& dataset, StoredGraph& stored, Access access);

}  // namespace rdfsum
