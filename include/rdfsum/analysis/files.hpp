#pragma once

#include <optional>
#include <string>
#include <vector>

#include "rdfsum/analysis/analysis.hpp"
#include "rdfsum/base/observer.hpp"

namespace rdfsum {

struct AnalysedFiles {
  /// Has the counts by class, and no levels.
  Analysis analysis;
  ReadReport read;
};

/// Analyses files, folders or URLs without a database. `typing` and `language` are as in
/// DescribeOptions. It takes about 40 bytes of memory for each triple, and a temporary file.
AnalysedFiles analyse_files(const std::vector<std::string>& paths, const ReadOptions& options = {},
                            const std::optional<Typing>& typing = std::nullopt,
                            const std::string& language = "en", const Observer& observer = {});

/// Adds an ontology's labels, hierarchies and declarations to an analysis, but not the ontology's
/// counts. The terms are renumbered, so it gives the new position of each term that the analysis
/// had before.
std::vector<Analysis::Id> add_ontology(Analysis& analysis, const Analysis& ontology);

}  // namespace rdfsum
