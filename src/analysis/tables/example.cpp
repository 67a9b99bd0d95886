#include <fmt/format.h>

#include <algorithm>
#include <tuple>

#include "analysis/tables/naming.hpp"

namespace rdfsum {
namespace {

std::string caption_of(const TablePlan::Table& table) {
  return table.columns.size() > 1 && is_caption(table.columns[1].name) ? table.columns[1].name
                                                                       : "iri";
}

}  // namespace

std::string example_query(const TablePlan& plan, std::string_view schema) {
  const std::string in = schema.empty() ? "" : fmt::format("{}.", schema);
  std::map<std::string_view, const TablePlan::Table*> by_name;
  for (const TablePlan::Table& table : plan.tables) by_name[table.name] = &table;
  const TablePlan::Table& first =
      plan.tables.front().has_key() ? plan.tables.front() : plan.tables.back();
  std::string query = fmt::format("SELECT * FROM {}{} LIMIT 10", in, first.name);
  // The best query counts the rows of a large table by the named rows of a smaller one.
  std::tuple<bool, bool, bool, bool, bool, std::int64_t> best{};
  for (const TablePlan::Table& table : plan.tables) {
    for (const TablePlan::Column& column : table.columns) {
      if (column.target_table.empty() || !column.complete) continue;
      const TablePlan::Table& target = *by_name.at(column.target_table);
      const std::string caption = caption_of(target);
      const std::tuple rank{target.role == TablePlan::Table::Role::of_class,
                            target.rows > 1 && 2 * target.rows <= table.rows,
                            column.not_null,
                            caption != "iri",
                            column.role == TablePlan::Column::Role::value,
                            table.rows};
      if (rank <= best) continue;
      best = rank;
      query = fmt::format(
          "SELECT b.{}, count(*) FROM {}{} a JOIN {}{} b ON b.iri = a.{} GROUP BY b.iri ORDER BY 2 "
          "DESC LIMIT 10",
          caption, in, table.name, in, target.name, column.name);
    }
  }
  return query;
}

}  // namespace rdfsum
