#pragma once

#include <vector>

#include "database/storage/dataset.hpp"
#include "summary/encoding/term_ids.hpp"

namespace rdfsum {

/// The triples of a dataset that only rdfsum has written, in no order. Several connections share
/// the dataset's snapshot, and each streams its ranges of pages through a cursor.
EdgeList scan_pages(Dataset& dataset, const TermCounts& counts);

}  // namespace rdfsum
