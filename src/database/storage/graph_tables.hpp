#pragma once

#include "database/storage/dataset.hpp"

namespace rdfsum {

/// Takes the place of what the dataset has.
void store_graphs(const Schema& schema, const GraphCounts& counts);

/// Empty for a dataset that an earlier release loaded.
GraphCounts read_graphs(Dataset& dataset);

}  // namespace rdfsum
