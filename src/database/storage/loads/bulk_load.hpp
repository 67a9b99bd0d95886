#pragma once

#include <functional>

#include "database/storage/loads/new_dataset.hpp"
#include "rdf/batch.hpp"
#include "rdfsum/store/load.hpp"

namespace rdfsum {

/// Fills a dataset, created for "triples", with the triples that `read` gives its sink, indexes and
/// analyzes them, and publishes it with the origin and sources that `source` has by then.
LoadReport bulk_load(NewDataset& dataset, const DatasetState& source,
                     const std::function<ReadReport(const BatchSink&)>& read);

}  // namespace rdfsum
