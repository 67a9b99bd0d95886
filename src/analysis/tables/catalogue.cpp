#include "analysis/tables/catalogue.hpp"

#include <algorithm>

#include "analysis/tables/holdings.hpp"
#include "rdf/names.hpp"

namespace rdfsum {
namespace {

TablePlan::Column record(std::string name, std::string comment,
                         ColumnType type = ColumnType::text) {
  return {std::move(name), type, TablePlan::Column::Role::record, std::move(comment)};
}

Cell text_cell(const std::string& text) { return {text.empty(), text}; }
Cell label_cell(const std::string& label) { return text_cell(one_line(label, 500)); }

TablePlan::Table table_of_tables() {
  return {
      "rdfsum_tables",
      TablePlan::Table::Role::tables,
      "Each table that holds triples.",
      0,
      {record("table_name", "The name of the table."),
       record("class", "The class whose instances are its rows, in N-Triples."),
       record("rows", "The number of its rows.", ColumnType::bigint),
       record("parent_table", "For a link table, the table whose rows it has values of."),
       record("type_property", "The property that gives each row the class. NULL if several do."),
       record("label", "The label of the class, the group or the property.")}};
}

TablePlan::Table table_of_columns() {
  return {"rdfsum_columns",
          TablePlan::Table::Role::columns,
          "Each column that holds values of a property.",
          0,
          {record("table_name", "The name of the table."),
           record("column_name", "The name of the column."),
           record("property", "The property, in N-Triples."),
           record("term_kind", "resource for IRIs and blank nodes, or literal."),
           record("datatype", "The datatype of the values, in N-Triples. NULL if a column has it."),
           record("language", "The language of the values, if all have the same."),
           record("language_column", "The column that has each value's language."),
           record("target_table", "The table that has all the values as rows."),
           record("complete", "False if the column repeats one value of a link table.",
                  ColumnType::boolean),
           record("datatype_column", "The column that has each value's datatype, as an IRI."),
           record("zone_column", "The column that says whether each time had a zone."),
           record("label", "The label of the property.")}};
}

TablePlan::Table table_of_rest(const Analysis& analysis) {
  TablePlan::Table rest{"rdfsum_rest",
                        TablePlan::Table::Role::rest,
                        "Every triple that no other table holds.",
                        0,
                        {record("subject", "The subject, in N-Triples."),
                         record("predicate", "The property, in N-Triples."),
                         record("object", "The object, in N-Triples.")}};
  for (TablePlan::Column& column : rest.columns) column.not_null = true;
  rest.columns[0].resource = true;
  rest.columns[0].oversized = std::ranges::any_of(
      analysis.forms, [](const Analysis::Form& form) { return form.type == ValueType::oversized; });
  return rest;
}

}  // namespace

void add_catalogue(TablePlan& plan, const Analysis& analysis, const Extent& accounted) {
  TablePlan::Table rest = table_of_rest(analysis);
  const Holdings holdings{analysis, plan};
  for (const Analysis::Id set : accounted) {
    for (const auto& link : analysis.type_sets[set].links) plan.triples += link.triples;
    const std::int64_t triples = holdings.rest_of(set);
    if (triples > 0) rest.type_sets.push_back(set);
    plan.rest = rest.rows += triples;
  }
  TablePlan::Table tables = table_of_tables();
  TablePlan::Table columns = table_of_columns();
  list_tables(plan, [&](std::span<const Cell> /*row*/) { ++tables.rows; });
  list_columns(plan, [&](std::span<const Cell> /*row*/) { ++columns.rows; });
  for (TablePlan::Table* const table : {&tables, &columns, &rest}) {
    table->identity = table->name;
    for (TablePlan::Column& column : table->columns) {
      column.identity = table->name + "\n" + column.name;
    }
    plan.tables.push_back(std::move(*table));
  }
}

void list_tables(const TablePlan& plan, const RowVisit& visit) {
  for (const TablePlan::Table& table : plan.tables) {
    if (!table.has_key() && table.parent_table.empty()) continue;
    visit(std::vector{text_cell(table.name), text_cell(table.type), Cell{false, {}, table.rows},
                      text_cell(table.parent_table), text_cell(table.type_property),
                      label_cell(table.label)});
  }
}

void list_columns(const TablePlan& plan, const RowVisit& visit) {
  using Role = TablePlan::Column::Role;
  for (const TablePlan::Table& table : plan.tables) {
    for (auto column = table.columns.begin(); column != table.columns.end(); ++column) {
      if (column->role != Role::value) continue;
      std::map<Role, std::string> beside;
      for (auto next = column + 1; next != table.columns.end() && next->role != Role::value;
           ++next) {
        beside[next->role] = next->name;
      }
      visit(std::vector{text_cell(table.name), text_cell(column->name), text_cell(column->property),
                        text_cell(column->resource ? "resource" : "literal"),
                        text_cell(column->datatype), text_cell(column->language),
                        text_cell(beside[Role::language]), text_cell(column->target_table),
                        Cell{false, {}, column->complete ? 1 : 0},
                        text_cell(beside[Role::datatype]), text_cell(beside[Role::zone]),
                        label_cell(column->label)});
    }
  }
}

}  // namespace rdfsum
