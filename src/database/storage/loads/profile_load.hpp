#pragma once

#include <functional>

#include "database/storage/loads/new_dataset.hpp"
#include "rdf/batch.hpp"
#include "rdfsum/store/load.hpp"
#include "summary/graph/profiled_graph.hpp"

namespace rdfsum {

/// Stores the profile graph of a new dataset that has no triples, with the terms that it knows.
void store_lone_profiles(const Schema& schema, const ProfiledGraph& profiles);

/// Once the members, if any, are in it too.
void index_lone_dictionary(const Schema& schema);

/// As `bulk_load`, but for the profile graph only. `typing` has terms.
LoadReport profile_load(NewDataset& dataset, const DatasetState& source, const Typing& typing,
                        const std::function<ReadReport(const BatchSink&)>& read);

}  // namespace rdfsum
