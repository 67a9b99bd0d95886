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

/// `into`, or for none the dataset's own name for it. Throws UsageError for one that cannot be.
std::string tables_schema_name(const std::string& dataset, const std::string& into);

/// The schemas that have tables of the dataset: its own first, and then the newest.
std::vector<TablesInfo> find_tables(Dataset& dataset);

/// Whether the schema exists. Throws an Error if it does, and is not for this dataset's tables or
/// not this role's.
bool check_tables_schema(const Schema& schema, const std::string& dataset);

/// What the last run left in a schema.
struct OldTables {
  /// The type of each column of each table. Users' generated columns are not among them.
  std::map<std::string, std::map<std::string, std::string>> types;
  /// The names to keep and to avoid.
  PlanOptions names;
};

/// Makes this transaction the only writer of the schema, and makes the schema if there is none.
OldTables open_tables_schema(const Schema& schema, const std::string& dataset,
                             const Observer& observer);

void record_tables(const Schema& schema, const TablePlan& plan, const TableSource& source);

}  // namespace rdfsum
