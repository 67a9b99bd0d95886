#pragma once

#include <optional>
#include <string>
#include <vector>

#include "rdfsum/analysis/analysis.hpp"
#include "rdfsum/base/observer.hpp"

namespace rdfsum {

struct AnalysedFiles {
  /// By class, without levels.
  Analysis analysis;
  ReadReport read;
};

/// Analyses files, folders or URLs without a database. `typing` and `language` are as in
/// DescribeOptions. It takes about 40 bytes of memory for each triple, and a temporary file.
AnalysedFiles analyse_files(const std::vector<std::string>& paths, const ReadOptions& options = {},
                            const std::optional<Typing>& typing = std::nullopt,
                            const std::string& language = "en", const Observer& observer = {});

/// Gives an analysis the labels, hierarchies and declarations of an ontology, and none of its
/// counts.
/// Gives the new position of each term that it had.
std::vector<Analysis::Id> add_ontology(Analysis& analysis, const Analysis& ontology);

}  // namespace rdfsum
