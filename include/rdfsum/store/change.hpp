#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "rdfsum/rdf/read_options.hpp"
#include "rdfsum/store/database.hpp"
#include "rdfsum/summary/difference.hpp"

namespace rdfsum {

/// What a change did to one stored summary.
struct SummaryChange {
  std::string name;
  /// It cannot be kept current cheaply, so it was left as it was.
  bool stale = false;
  Extras appeared = {};
  Extras vanished = {};
};

struct ChangeReport {
  ReadReport read;
  std::int64_t changed = 0;  ///< triples added or removed
  std::int64_t ignored = 0;  ///< distinct triples that were present already, or absent
  std::int64_t triples = 0;  ///< in the dataset afterwards
  std::vector<SummaryChange> summaries;
  bool entailed_stale = false;
};

/// Both change a dataset's triples and, in the same transaction, remake its summaries of the kinds
/// that come from profiles. With a stored profile graph, they read only the edges of the nodes
/// whose profiles change. They hold the files' terms in memory.

/// The files' blank nodes are new ones.
ChangeReport add_triples(const Database& database, const std::string& dataset,
                         const std::vector<std::string>& paths, const ReadOptions& options = {});

/// The files' blank nodes are those that `dump` gives the same labels.
ChangeReport remove_triples(const Database& database, const std::string& dataset,
                            const std::vector<std::string>& paths, const ReadOptions& options = {});

}  // namespace rdfsum
