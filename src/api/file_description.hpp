#pragma once

#include "analysis/file_graph.hpp"
#include "database/storage/loads/new_dataset.hpp"
#include "rdfsum/store/describe.hpp"
#include "rdfsum/store/load.hpp"

namespace rdfsum {

struct FileDescription {
  LoadReport load;
  DescribeReport report;
};

/// Analyses files as if they were a stored dataset, and publishes a dataset without triples. That
/// has the overview, its analysis and, if it is small, a profile graph that keeps `typing`.
FileDescription load_description(NewDataset& dataset, const DatasetState& source,
                                 const Typing& typing, const DescribeOptions& options,
                                 const FileGraph::Read& read);

}  // namespace rdfsum
