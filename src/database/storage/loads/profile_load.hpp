#pragma once

#include <functional>

#include "database/storage/loads/new_dataset.hpp"
#include "rdf/batch.hpp"
#include "rdf/labels.hpp"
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

/// The steps of that, for a graph that was read otherwise. The first takes the triples or a
/// quotient.
void count_loaded(const Graph& graph, LoadReport& report);
/// A graph without edges stands for a profile graph that was too large, and only has its terms.
void publish_profiles(NewDataset& dataset, const DatasetState& source,
                      const ProfiledGraph& profiles, const std::vector<LabelTriple>& labels,
                      LoadReport& report, const std::function<void(Dataset&)>& complete = {});

}  // namespace rdfsum
