#include "database/tables/table_writer.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <bit>

#include "analysis/tables/sql_names.hpp"
#include "base/text.hpp"
#include "database/postgres/numeric.hpp"
#include "database/postgres/statements.hpp"
#include "rdfsum/base/error.hpp"

namespace rdfsum {
namespace {

using Table = TablePlan::Table;
using Column = TablePlan::Column;

void copy_cell(CopyIn& copy, ColumnType type, const Cell& cell) {
  if (cell.null) return copy.null_field();
  switch (type) {
    case ColumnType::text: return copy.field(cell.text);
    case ColumnType::numeric: return copy.field(wire_numeric(cell.text));
    case ColumnType::double_precision: return copy.field(std::bit_cast<std::int64_t>(cell.real));
    case ColumnType::boolean: return copy.field(cell.whole != 0);
    case ColumnType::date: return copy.field(static_cast<std::int32_t>(cell.whole));
    default: return copy.field(cell.whole);
  }
}

/// IRIs are compared by their bytes, which makes their indexes and joins several times faster.
std::string type_of(const Column& column) {
  return fmt::format("{}{}", to_string(column.type), column.resource ? " COLLATE \"C\"" : "");
}

std::string key_name(const Table& table) {
  return index_name(table.name, table.columns[0].oversized ? "unique" : "key");
}

/// The statements contain users' text, so they do not go through Schema, which would fill in names.
class TableWriter {
 public:
  TableWriter(const Schema& schema, const OldTables& old, const TablePlan& plan)
      : schema_{&schema}, connection_{&schema.connection()}, old_{&old} {
    for (const Table& table : plan.tables) planned_[table.name] = &table;
  }

  void clear() {
    std::vector<std::string> names;
    std::string list;
    for (const auto& entry : old_->types) append_item(list, path(names.emplace_back(entry.first)));
    if (names.empty()) return;
    connection_->query("LOCK " + list);
    // A view may rely on a primary key, so a table that stays keeps its key.
    std::string drops;
    std::string last_drops;
    for (const Row& row : schema_->query(statement("tables", "keys"), {names})) {
      const auto table = planned_.find(row.text(0));
      if (table != planned_.end() && table->second->has_key() &&
          key_name(*table->second) == row.bytes(1)) {
        keyed_.insert(table->first);
      } else {
        (row.bytes(1) == index_name(row.bytes(0), "key") ? last_drops : drops) +=
            row.text(3) + ";\n";
      }
    }
    if (!drops.empty()) connection_->query(drops);
    require_no_dependents(names);
    connection_->query(last_drops + "TRUNCATE " + list);
    for (const std::string& name : names) {
      if (!planned_.contains(name)) connection_->query("DROP TABLE " + path(name));
    }
  }

  void define(const Table& table) {
    std::string sql = old_->types.contains(table.name) ? alteration(table) : creation(table);
    sql += fmt::format("; COMMENT ON TABLE {} IS {}", path(table.name),
                       connection_->quote_text(table.comment));
    for (const Column& column : table.columns) {
      sql += fmt::format("; COMMENT ON COLUMN {}.{} IS {}", path(table.name), quoted(column.name),
                         connection_->quote_text(column.comment));
    }
    connection_->query(sql);
  }

  void fill(const Table& table, const TableReader& rows) {
    std::string names;
    for (const Column& column : table.columns) append_item(names, quoted(column.name));
    CopyIn copy{*connection_, fmt::format("{} ({})", path(table.name), names), true};
    rows(table, [&](std::span<const Cell> row) {
      copy.begin_row(row.size());
      for (std::size_t i = 0; i < row.size(); ++i) copy_cell(copy, table.columns[i].type, row[i]);
    });
    copy.finish();
  }

  void index(const Table& table) {
    std::string sql;
    if (table.has_key() && !keyed_.contains(table.name)) {
      sql = fmt::format(
          "ALTER TABLE {} ADD CONSTRAINT {} {};", path(table.name), quoted(key_name(table)),
          table.columns[0].oversized ? "EXCLUDE USING hash (iri WITH =)" : "PRIMARY KEY (iri)");
    }
    for (const Column& column : std::span{table.columns}.subspan(table.has_key() ? 1 : 0)) {
      if (!column.resource) continue;
      sql += fmt::format("CREATE INDEX {} ON {} USING {} ({});",
                         quoted(index_name(table.name, column.name + " index")), path(table.name),
                         column.oversized ? "hash" : "btree", quoted(column.name));
    }
    connection_->query(sql + "ANALYZE " + path(table.name));
  }

  void refer(const Table& table) {
    std::string keys;
    for (const Column& column : table.columns) {
      if (column.target_table.empty()) continue;
      append_item(keys, fmt::format("ADD CONSTRAINT {} FOREIGN KEY ({}) REFERENCES {} (iri)",
                                    quoted(index_name(table.name, column.name + " link")),
                                    quoted(column.name), path(column.target_table)));
    }
    if (!keys.empty()) connection_->query(fmt::format("ALTER TABLE {} {}", path(table.name), keys));
  }

 private:
  [[nodiscard]] std::string quoted(std::string_view name) const {
    return connection_->quote_name(name);
  }
  [[nodiscard]] std::string path(std::string_view table) const {
    return schema_->name() + "." + quoted(table);
  }

  [[nodiscard]] std::string definition(const Column& column) const {
    return fmt::format("{} {}{}", quoted(column.name), type_of(column),
                       column.not_null ? " NOT NULL" : "");
  }

  /// Rows of under 8 kB are not compressed, since that would take longer than everything else.
  [[nodiscard]] std::string creation(const Table& table) const {
    std::string columns;
    for (const Column& column : table.columns) append_item(columns, definition(column));
    return fmt::format("CREATE TABLE {} ({}) WITH (toast_tuple_target = 8160)", path(table.name),
                       columns);
  }

  static bool stays(const Table& table, const std::string& name, std::string_view type) {
    return std::ranges::any_of(table.columns, [&](const Column& column) {
      return column.name == name && to_string(column.type) == type;
    });
  }

  [[nodiscard]] std::string alteration(const Table& table) const {
    std::map<std::string, std::string> gone = old_->types.at(table.name);
    std::string changes;
    for (const Column& column : table.columns) {
      const std::string name = quoted(column.name);
      const auto old = gone.extract(column.name);
      if (!old) {
        append_item(changes, "ADD " + definition(column));
        continue;
      }
      if (old.mapped() != to_string(column.type)) {
        append_item(changes, fmt::format("ALTER {} TYPE {} USING NULL", name, type_of(column)));
      }
      append_item(changes,
                  fmt::format("ALTER {} {} NOT NULL", name, column.not_null ? "SET" : "DROP"));
    }
    for (const auto& entry : gone) append_item(changes, "DROP " + quoted(entry.first));
    return fmt::format("ALTER TABLE {} {}", path(table.name), changes);
  }

  void require_no_dependents(const std::vector<std::string>& emptied) const {
    std::vector<std::string> tables;
    std::vector<std::string> columns;
    for (const auto& [table, types] : old_->types) {
      const auto planned = planned_.find(table);
      if (planned == planned_.end()) {
        tables.push_back(table);
        columns.emplace_back();
        continue;
      }
      for (const auto& [column, type] : types) {
        if (stays(*planned->second, column, type)) continue;
        tables.push_back(table);
        columns.push_back(column);
      }
    }
    std::string list;
    for (const Row& row :
         schema_->query(statement("tables", "dependents"), {tables, columns, emptied})) {
      list += "\n  " + row.text(0);
    }
    if (list.empty()) return;
    throw Error{
        fmt::format("these objects are not rdfsum's, and rely on tables or columns in {} that the "
                    "refresh would drop or give another type:{}",
                    schema_->name(), list),
        "drop them and make them again afterwards, or name another schema with --into; the "
        "old tables are unchanged"};
  }

  const Schema* schema_;
  Connection* connection_;
  const OldTables* old_;
  std::map<std::string, const Table*> planned_;
  /// The tables that still have their keys.
  std::set<std::string> keyed_;
};

}  // namespace

void write_tables(const Schema& schema, const OldTables& old, const TablePlan& plan,
                  const TableReader& rows, const Observer& observer) {
  schema.query(statement("tables", "settings"));
  TableWriter writer{schema, old, plan};
  writer.clear();
  for (const Table& table : plan.tables) {
    observer.progress("filling " + table.name, 0);
    writer.define(table);
    writer.fill(table, rows);
    writer.index(table);
  }
  observer.progress("checking the foreign keys", 0);
  for (const Table& table : plan.tables) writer.refer(table);
}

}  // namespace rdfsum
