#pragma once

#include "database/storage/dataset.hpp"

namespace rdfsum {

/// Adds to the dataset's record of what `--repair` has mended.
void store_repairs(const Schema& schema, const Occurrences& repairs);

Occurrences read_repairs(Dataset& dataset);

}  // namespace rdfsum
