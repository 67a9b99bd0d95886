#pragma once

#include <map>
#include <string>
#include <vector>

#include "database/storage/dataset.hpp"
#include "rdfsum/tables/plan.hpp"

namespace rdfsum {

/// The state of a dataset that tables were made from.
struct TableSource {
  std::string dataset;
  std::string loaded_at;  ///< to the microsecond
  std::int64_t revision = 0;

  bool operator==(const TableSource&) const = default;
};

TableSource source_of(Dataset& dataset);

/// Gives `into` or, if that is empty, the dataset's default schema for tables. Throws UsageError if
/// `into` is not an allowed name.
std::string tables_schema_name(const std::string& dataset, const std::string& into);

/// Lists the schemas that have tables of the dataset: its default schema first, and then the
/// others, the newest first.
std::vector<TablesInfo> find_tables(Dataset& dataset);

/// Whether the schema exists. Throws an Error if it exists but is not for this dataset's tables, or
/// belongs to another role.
bool check_tables_schema(const Schema& schema, const std::string& dataset);

/// What the last run left in a schema.
struct OldTables {
  /// The type of each column of each table. Users' generated columns are not among them.
  std::map<std::string, std::map<std::string, std::string>> types;
  /// The names that the new plan should keep, and those that it must avoid.
  PlanOptions names;
};

/// Makes this transaction the only writer of the schema, and makes the schema if there is none.
OldTables open_tables_schema(const Schema& schema, const std::string& dataset,
                             const Observer& observer);

void record_tables(const Schema& schema, const TablePlan& plan, const TableSource& source);

}  // namespace rdfsum
