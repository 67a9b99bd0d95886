#pragma once

#include <map>
#include <string>
#include <vector>

#include "rdfsum/plan/request.hpp"
#include "rdfsum/store/database.hpp"
#include "rdfsum/summary/summary.hpp"

namespace rdfsum {

struct StoredSummary {
  Summary summary;
  Method method;
  /// The triples have changed since it was made.
  bool stale = false;
};

struct SummarizeReport {
  /// In the order of the requests.
  std::vector<StoredSummary> summaries;
  /// False if the stored profile graph was enough.
  bool read_triples = false;
  /// The dataset's explicit triples.
  std::int64_t triples = 0;
  /// Properties that the dataset is plainly typed by, and that the first request did not name.
  Typing suggested = {};
};

/// Makes and stores summaries, from at most one scan of the triples, which takes 25 bytes of memory
/// for each. All or nothing.
SummarizeReport summarize(const Database& database, const std::string& dataset,
                          const std::vector<Request>& requests);

/// A stored summary; without a name, the newest that is not stale, or else the newest.
StoredSummary read_summary(const Database& database, const std::string& dataset,
                           const std::string& name = {});

/// A few members of each of a summary's 5,000 largest groups, cut to 300 characters, by position.
std::map<Summary::Index, std::vector<std::string>> example_members(const Database& database,
                                                                   const std::string& dataset,
                                                                   const std::string& name);

void drop_summary(const Database& database, const std::string& dataset, const std::string& name);

}  // namespace rdfsum
