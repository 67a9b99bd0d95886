#include "database/tables/table_schema.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "analysis/tables/sql_names.hpp"
#include "base/digest.hpp"
#include "base/text.hpp"
#include "database/postgres/statements.hpp"
#include "database/storage/session.hpp"
#include "rdfsum/base/error.hpp"

namespace rdfsum {
namespace {

ColumnType column_type_named(std::string_view name) {
  for (auto i = static_cast<int>(ColumnType::timestamptz); i > 0; --i) {
    if (to_string(static_cast<ColumnType>(i)) == name) return static_cast<ColumnType>(i);
  }
  return ColumnType::text;
}

void read_old_tables(const Schema& schema, OldTables& old) {
  std::string added;
  for (const Row& row : schema.query(statement("tables", "columns"))) {
    old.names.earlier[row.text(3)] = {row.text(0)};
    old.names.taken.erase(row.text(0));
    if (!row.is_null(4)) {
      old.types[row.text(0)][row.text(1)] = row.text(2);
      old.names.earlier[row.text(4)] = {row.text(1), column_type_named(row.bytes(2))};
    } else if (!row.boolean(5)) {
      added += fmt::format("\n  {}.{}", row.bytes(0), row.bytes(1));
    }
  }
  if (added.empty()) return;
  throw Error{fmt::format("these columns in {} are not rdfsum's, and a refresh would empty them:{}",
                          schema.name(), added),
              "move them to a table of your own, or name another schema with --into"};
}

}  // namespace

TableSource source_of(Dataset& dataset) {
  return {dataset.name(), dataset.query(statement("tables", "stamp")).front().text(0),
          dataset.state().revision};
}

std::string tables_schema_name(const std::string& dataset, const std::string& into) {
  if (into.empty()) {
    const std::string name = "tables_" + dataset;
    return name.size() <= longest_sql_name
               ? name
               : name.substr(0, longest_sql_name - 9) + "_" + to_hex(digest(name)).substr(0, 8);
  }
  const bool plain = into.size() <= longest_sql_name && !is_digit(into.front()) &&
                     !is_reserved_word(into) &&
                     into.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789_") == nowhere;
  if (!plain || into.starts_with("pg_") || into.starts_with("rdf_") ||
      into.starts_with("rdfsum_")) {
    throw UsageError{fmt::format("the schema of the tables cannot be called {}", into),
                     "use up to 63 of a-z, 0-9 and _, and no reserved word; names that begin with "
                     "pg_, rdf_ or rdfsum_ are taken"};
  }
  return into;
}

std::vector<TablesInfo> find_tables(Dataset& dataset) {
  std::vector<TablesInfo> found;
  for (const Row& name : dataset.query(statement("tables", "find"), {dataset.schema().name()})) {
    const Schema schema{dataset.connection(), name.text(0)};
    for (const Row& row : schema.query(statement("tables", "source"))) {
      const TableSource source{row.text(0), row.text(1), row.integer(2)};
      if (source.dataset == dataset.name()) {
        found.push_back({schema.name(), row.text(3), source != source_of(dataset)});
      }
    }
  }
  const std::string own = tables_schema_name(dataset.name(), {});
  std::ranges::sort(found, std::greater{}, [&](const TablesInfo& info) {
    return std::tuple{info.schema == own, info.made_at, info.schema};
  });
  return found;
}

bool check_tables_schema(const Schema& schema, const std::string& dataset) {
  const std::string hint = "name another schema with --into";
  const Rows found = schema.query(statement("tables", "schema"));
  if (found.empty()) return false;
  if (!found.front().boolean(0)) {
    throw Error{
        fmt::format("the schema {} exists, and rdfsum did not make it for tables", schema.name()),
        hint};
  }
  if (!found.front().boolean(1)) {
    throw Error{fmt::format("the tables in {} belong to the role {}", schema.name(),
                            found.front().bytes(2)),
                hint};
  }
  for (const Row& row : schema.query(statement("tables", "source"))) {
    if (row.integer(4) > 1) {
      throw Error{fmt::format("a newer rdfsum made the tables in {}", schema.name()),
                  "upgrade rdfsum, or " + hint};
    }
    if (row.bytes(0) != dataset && dataset_exists(schema.connection(), row.text(0))) {
      throw Error{fmt::format("the schema {} has the tables of the dataset {}", schema.name(),
                              row.bytes(0)),
                  hint + ", or drop that dataset first"};
    }
  }
  return true;
}

OldTables open_tables_schema(const Schema& schema, const std::string& dataset,
                             const Observer& observer) {
  require_writable(schema.connection());
  const auto key = static_cast<std::int64_t>(digest(schema.name()).low);
  if (!schema.query("SELECT pg_try_advisory_xact_lock($1)", {key}).front().boolean(0)) {
    observer.notice("waiting for another command that is filling the schema " + schema.name());
    schema.query("SELECT pg_advisory_xact_lock($1)", {key});
  }
  if (!check_tables_schema(schema, dataset)) schema.query(statement("tables", "create"));
  OldTables old;
  for (const Row& row : schema.query(statement("tables", "names"), {schema_name(dataset)})) {
    old.names.taken.insert(row.text(0));
  }
  read_old_tables(schema, old);
  return old;
}

void record_tables(const Schema& schema, const TablePlan& plan, const TableSource& source) {
  schema.query("DELETE FROM {schema}.rdfsum_source; DELETE FROM {schema}.rdfsum_names");
  schema.query("INSERT INTO {schema}.rdfsum_source VALUES ($1, $2, $3)",
               {source.dataset, source.loaded_at, source.revision});
  schema.copy_into("rdfsum_names", [&](CopyIn& copy) {
    for (const TablePlan::Table& table : plan.tables) {
      copy.row(table.name, std::string_view{}, table.identity);
      for (const TablePlan::Column& column : table.columns) {
        copy.row(table.name, column.name, column.identity);
      }
    }
  });
}

}  // namespace rdfsum
