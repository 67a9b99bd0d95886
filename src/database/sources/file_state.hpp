#pragma once

#include <string>
#include <vector>

#include "database/storage/dataset.hpp"

/// What tells whether a dataset's files and URLs are as they were when it was loaded.
namespace rdfsum {

/// Says which files these are, and in what state those on disk are. A pipe is never the same twice,
/// so with one the identity stays empty.
DatasetState describe_files(const std::vector<std::string>& paths, const ReadOptions& options);

/// What to add to its `source_state` once they are read.
std::string state_of_urls(const std::vector<std::string>& paths, const ReadReport& report);

/// `files` describes them now. The URLs' servers are asked.
bool are_unchanged(const std::string& old_state, const DatasetState& files,
                   const std::vector<std::string>& paths, const ReadOptions& options,
                   const Observer& observer);

/// A `source_identity`. Formats 1 and 2 had the graph in it.
std::string identity_of_files(const std::vector<std::string>& paths, const std::string& graph = {});

}  // namespace rdfsum
