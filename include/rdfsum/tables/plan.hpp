#pragma once

#include <cstdint>
#include <map>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "rdfsum/analysis/analysis.hpp"

namespace rdfsum {

enum class ColumnType : std::uint8_t {
  text,
  bigint,
  numeric,
  double_precision,
  boolean,
  date,
  time,
  timestamp,
  timestamptz,
};

/// Gives the type's name as PostgreSQL's `format_type` spells it.
std::string_view to_string(ColumnType type);

/// The SQL tables that hold a graph. Classes, properties and datatypes are terms in N-Triples.
struct TablePlan {
  struct Column {
    enum class Role : std::uint8_t {
      subject,  ///< the column `iri`
      value,
      /// Columns with these three roles say more about the value column before them.
      language,
      datatype,
      zone,
      record,  ///< a column of the catalogue
    };

    std::string name;
    ColumnType type = ColumnType::text;
    Role role = Role::record;
    std::string comment = {};
    bool not_null = false;
    /// Whether the column holds IRIs and blank nodes. Such a column is indexed.
    bool resource = false;
    /// Whether one of those IRIs or blank nodes is too long for a B-tree.
    bool oversized = false;
    /// The table that has all of the column's values as rows, if there is one.
    std::string target_table = {};
    /// Identifies the column from one plan to the next, so that it keeps its name.
    std::string identity = {};

    /// The remaining fields apply only to a value column. `datatype` and `language` are empty if
    /// they vary from row to row.
    std::string property = {};
    std::string label = {};
    std::string datatype = {};
    std::string language = {};
    /// False if the column has only one of a row's values, and a link table has them all.
    bool complete = true;
    /// The forms of the values that the column takes, as positions in Analysis::forms.
    std::vector<Analysis::Id> forms = {};

    bool operator==(const Column&) const = default;
  };

  struct Table {
    enum class Role : std::uint8_t {
      of_class,
      of_group,
      link,
      tables,   ///< rdfsum_tables
      columns,  ///< rdfsum_columns
      rest,     ///< rdfsum_rest
    };

    std::string name;
    Role role = Role::of_class;
    std::string comment = {};
    std::int64_t rows = 0;
    std::vector<Column> columns = {};
    std::string identity = {};
    /// The table's class, and the property that gives that class to all the rows. `type_property`
    /// is empty if several properties give the class.
    std::string type = {};
    std::string type_property = {};
    std::string label = {};
    std::string parent_table = {};
    /// The type sets whose subjects the table is about, as positions in Analysis::type_sets.
    std::vector<Analysis::Id> type_sets = {};

    /// Whether the table has one row for each subject.
    [[nodiscard]] bool has_key() const { return role == Role::of_class || role == Role::of_group; }
    bool operator==(const Table&) const = default;
  };

  /// Each table is followed by its link tables, and the catalogue comes last.
  std::vector<Table> tables;
  std::string language;
  /// The number of triples that the plan accounts for, and how many of them are in rdfsum_rest.
  std::int64_t triples = 0;
  std::int64_t rest = 0;
  /// The classes that have no table only because there are too many, the largest first.
  std::vector<std::string> other_classes;
  /// The number of link tables that were left out because there are too many. Their values are in
  /// rdfsum_rest.
  std::int64_t other_links = 0;

  bool operator==(const TablePlan&) const = default;
};

struct PlanOptions {
  struct Earlier {
    std::string name;
    ColumnType type = ColumnType::text;
  };

  /// Classes, as terms in N-Triples. If any are given, only they get tables.
  std::vector<std::string> classes = {};
  /// The language tag to prefer among a property's values, in lower case.
  std::string language = "en";
  /// The tables and columns of the previous plan, by their identities. They keep their names, and a
  /// column keeps its type if that can hold the new values.
  std::map<std::string, Earlier> earlier = {};
  /// Names that no new table may have.
  std::set<std::string> taken = {};
};

/// Plans the tables from the analysis alone. Subjects that are in no class's table get tables only
/// if the analysis has an overview. Throws an Error if `options` names a class that has no
/// instances.
TablePlan plan_tables(const Analysis& analysis, const PlanOptions& options = {});

/// Gives a query for a user to begin with, which is a join if the tables allow one. Unless `schema`
/// is empty, it qualifies the tables' names.
std::string example_query(const TablePlan& plan, std::string_view schema = {});

}  // namespace rdfsum
