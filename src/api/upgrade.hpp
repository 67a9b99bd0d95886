#pragma once

#include "database/storage/dataset.hpp"

namespace rdfsum {

/// Every writer calls this before it writes. If the dataset is in an older format, or has a trigger
/// off, it mends that in a transaction of its own, and opens the dataset again.
void upgrade(Dataset& dataset);

}  // namespace rdfsum
