#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "rdfsum/store/database.hpp"
#include "rdfsum/store/datasets.hpp"
#include "rdfsum/tables/plan.hpp"

namespace rdfsum {

struct TablesOptions {
  /// The schema. Empty: tables_ and the dataset's name.
  std::string into = {};
  /// IRIs or prefixed names. If there are any, just these get tables.
  std::vector<std::string> classes = {};
  /// Whether the tables also have what RDFS entails.
  bool saturate = false;
  /// These two are as in DescribeOptions.
  std::optional<Typing> typing = std::nullopt;
  std::string language = "en";
  /// Copies to write too: SQLite files and, with a slash at the end, folders of CSV files.
  std::vector<std::string> outputs = {};
  /// Gives names and comments their labels, and tells which of two classes is the more specific.
  std::shared_ptr<const Analysis> ontology = nullptr;
};

struct TablesReport {
  std::string schema;
  TablePlan plan;
  /// The typing that was used, in N-Triples.
  Typing typing;
  /// Whether the schema had tables before.
  bool refreshed = false;
  /// The cells of CSV files that got an apostrophe, so that no spreadsheet runs them.
  std::int64_t guarded_cells = 0;
};

/// Throws what `make_tables` would for these options, whatever the dataset holds.
void check(const TablesOptions& options);

/// Makes a dataset's tables, or refreshes them, from one reading of its triples. All or nothing. It
/// takes about 30 bytes of memory for each triple, and a temporary file with the text of the terms.
TablesReport make_tables(const Database& database, const std::string& dataset,
                         const TablesOptions& options = {});

/// As in DatasetInfo.
std::vector<TablesInfo> dataset_tables(const Database& database, const std::string& dataset);

}  // namespace rdfsum
