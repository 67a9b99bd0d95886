#pragma once

#include <map>
#include <string>

#include "analysis/statistics.hpp"
#include "database/storage/scans/stored_graph.hpp"

namespace rdfsum {

/// The statistics of a stored summary that is current. `stored` has scanned `graph`.
Gathered gather_for(Dataset& dataset, StoredGraph& stored, const Graph& graph,
                    const Summary& summary);

/// The same where the groups of the graph's nodes are known, and `no_id` for a schema node.
Gathered gather_for(StoredGraph& stored, const Graph& graph, const Summary& summary,
                    IdVector<NodeId, Summary::Index> groups);

/// The labels of the examples and the commonest values, or of some thousands if there are more.
std::map<std::string, std::string> label_examples(Dataset& dataset, const Statistics& statistics,
                                                  const std::string& language);

}  // namespace rdfsum
