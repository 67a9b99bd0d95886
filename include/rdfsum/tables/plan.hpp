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

/// As PostgreSQL's `format_type` spells it.
std::string_view to_string(ColumnType type);

/// The SQL tables that hold a graph. Classes, properties and datatypes are terms in N-Triples.
struct TablePlan {
  struct Column {
    enum class Role : std::uint8_t {
      subject,  ///< `iri`
      value,
      /// These three say more of the value column before them.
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
    /// It holds IRIs and blank nodes, and is indexed.
    bool resource = false;
    /// One of those is too long for a B-tree.
    bool oversized = false;
    /// The table that has all of them as rows, if there is one.
    std::string target_table = {};
    /// What it keeps its name by, from one plan to the next.
    std::string identity = {};

    /// The rest are for a value column. The datatype and the language are empty where they vary.
    std::string property = {};
    std::string label = {};
    std::string datatype = {};
    std::string language = {};
    /// False if it repeats one value of a link table.
    bool complete = true;
    /// The analysis's forms of the values that it takes.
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
    /// The class, and the property that gives it to all the rows. That is empty if several do.
    std::string type = {};
    std::string type_property = {};
    std::string label = {};
    std::string parent_table = {};
    /// The analysis's type sets whose subjects it is about.
    std::vector<Analysis::Id> type_sets = {};

    /// Whether it has one row for each subject.
    [[nodiscard]] bool has_key() const { return role == Role::of_class || role == Role::of_group; }
    bool operator==(const Table&) const = default;
  };

  /// Each is followed by its link tables, and the catalogue comes last.
  std::vector<Table> tables;
  std::string language;
  /// The triples to account for, and those of them that are in rdfsum_rest.
  std::int64_t triples = 0;
  std::int64_t rest = 0;
  /// The classes that have no table only because there are too many, the largest first.
  std::vector<std::string> other_classes;
  /// The link tables that were left to rdfsum_rest because there are too many.
  std::int64_t other_links = 0;

  bool operator==(const TablePlan&) const = default;
};

struct PlanOptions {
  struct Earlier {
    std::string name;
    ColumnType type = ColumnType::text;
  };

  /// Terms. If there are any, just these get tables.
  std::vector<std::string> classes = {};
  /// In lower case.
  std::string language = "en";
  /// The tables and columns of the plan before, by their identities. They keep their names, and
  /// their types where those hold the new values.
  std::map<std::string, Earlier> earlier = {};
  /// Names that no new table may have.
  std::set<std::string> taken = {};
};

/// It reads nothing but the analysis. Subjects without a class's table get tables only if that has
/// an overview. Throws an Error for a class that has no instances.
TablePlan plan_tables(const Analysis& analysis, const PlanOptions& options = {});

/// A query to begin with: a join, if the tables have one. `schema` qualifies their names, unless it
/// is empty.
std::string example_query(const TablePlan& plan, std::string_view schema = {});

}  // namespace rdfsum
