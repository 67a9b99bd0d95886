#pragma once

#include <functional>

#include "rdf/batch.hpp"
#include "rdfsum/store/load.hpp"
#include "tables/new_dataset.hpp"

namespace rdfsum {

/// Fills a dataset, created for "triples", with the triples that `read` gives its sink, indexes and
/// analyzes them, and publishes it with the origin and sources of `state`.
LoadReport bulk_load(NewDataset& dataset, DatasetState state,
                     const std::function<ReadReport(const BatchSink&)>& read);

}  // namespace rdfsum
