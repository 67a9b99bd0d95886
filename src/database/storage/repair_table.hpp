#pragma once

#include "database/storage/dataset.hpp"

namespace rdfsum {

/// Adds to the dataset's record of what `--repair` has mended.
/// Adds the repairs and the warnings to those that the dataset has.
void store_findings(const Schema& schema, const ReadReport& report);

Occurrences read_repairs(Dataset& dataset);
Occurrences read_warnings(Dataset& dataset);

}  // namespace rdfsum
