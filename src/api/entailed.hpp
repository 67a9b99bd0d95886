#pragma once

#include <vector>

#include "database/storage/scans/stored_graph.hpp"

namespace rdfsum {

/// The scanned triples and, after them, what they entail. Under a typing, that is spelled with the
/// built-ins, and the order is lost.
Graph saturated(Graph graph, StoredGraph& stored, const Typing& typing = {});

/// Scans the triples, and gives those that they entail and lack.
EdgeList entailed_edges(Dataset& dataset, StoredGraph& stored);

/// Stores them, and gives their number.
std::int64_t store_entailed(Dataset& dataset);

}  // namespace rdfsum
