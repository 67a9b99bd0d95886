#include "output/tables/plan_report.hpp"

#include <fmt/format.h>

#include "analysis/tables/catalogue.hpp"
#include "base/ranges.hpp"
#include "base/text.hpp"
#include "rdf/names.hpp"

namespace rdfsum {
namespace {

/// The share is rounded down, so that it is never 100% while triples are left over.
std::string share_text(const TablePlan& plan) {
  if (plan.rest == 0) return fmt::format("all of {}", counted(plan.triples, "triple"));
  const std::int64_t per_mille = 1000 * (plan.triples - plan.rest) / plan.triples;
  return fmt::format("{}.{}% of {}; rdfsum_rest has the other {}", per_mille / 10, per_mille % 10,
                     counted(plan.triples, "triple"), with_commas(plan.rest));
}

Json record_json(const TablePlan::Table& catalogue, std::span<const Cell> row) {
  Json json;
  for (std::size_t i = 0; i < row.size(); ++i) {
    const TablePlan::Column& column = catalogue.columns[i];
    Json& value = json[column.name];
    if (row[i].null) continue;
    if (column.type == ColumnType::text) value = row[i].text;
    if (column.type == ColumnType::bigint) value = row[i].whole;
    if (column.type == ColumnType::boolean) value = row[i].whole != 0;
  }
  return json;
}

}  // namespace

PlanReport report_of(const TablePlan& plan, const ShortNames& names) {
  PlanReport report{
      {{"table", "rows", "columns", "holds", "link tables"}}, {}, share_text(plan), {}, {}};
  std::map<std::string, std::vector<std::string>> links;
  std::int64_t link_tables = 0;
  for (const TablePlan::Table& table : plan.tables) {
    if (table.parent_table.empty()) continue;
    links[table.parent_table].push_back(table.name);
    ++link_tables;
  }
  for (const TablePlan::Table& table : plan.tables) {
    if (!table.has_key()) continue;
    const std::vector<std::string>& own = links[table.name];
    report.rows.push_back(
        {table.name, with_commas(table.rows), std::to_string(table.columns.size()),
         one_line(table.type.empty() ? "the rest of: " + table.label : names(table.type), 40),
         own.size() > 1 ? fmt::format("{} and {} more", own.front(), own.size() - 1)
                        : joined(own)});
  }
  report.tables = fmt::format("{} and {}", counted(std::ssize(report.rows) - 1, "table"),
                              counted(link_tables, "link table"));
  if (report.rows.size() == 1) report.rows.clear();
  std::vector<std::string> partial;
  for (const TablePlan::Table& table : plan.tables) {
    for (const TablePlan::Column& column : table.columns) {
      if (!column.complete) partial.push_back(table.name + "." + column.name);
    }
  }
  if (!partial.empty()) {
    report.partial.push_back(fmt::format(
        "{}, such as {}, with only one of a row's several values; the link tables have them all",
        counted(std::ssize(partial), "column"), partial.front()));
  }
  if (!plan.other_classes.empty()) {
    std::string some;
    for (const std::string& type : up_to(3, plan.other_classes)) append_item(some, names(type));
    report.left_out.push_back(
        fmt::format("the tables of {}, such as {}; --class IRI --into SCHEMA makes any of them",
                    counted(std::ssize(plan.other_classes), "class"), some));
  }
  if (plan.other_links > 0) {
    report.left_out.push_back(
        fmt::format("the smallest {}, whose values are in rdfsum_rest; --class makes room for them",
                    counted(plan.other_links, "link table")));
  }
  return report;
}

Json to_json(const TablePlan& plan) {
  Json json{{"triples", plan.triples},
            {"held", plan.triples - plan.rest},
            {"rest", plan.rest},
            {"tables", Json::array()},
            {"columns", Json::array()},
            {"other_classes", plan.other_classes},
            {"other_link_tables", plan.other_links}};
  for (const TablePlan::Table& table : plan.tables) {
    const auto add_to = [&](Json& list) {
      return [&](std::span<const Cell> row) { list.push_back(record_json(table, row)); };
    };
    if (table.role == TablePlan::Table::Role::tables) list_tables(plan, add_to(json["tables"]));
    if (table.role == TablePlan::Table::Role::columns) list_columns(plan, add_to(json["columns"]));
  }
  return json;
}

}  // namespace rdfsum
