#pragma once

#include <map>
#include <string>
#include <vector>

#include "analysis/tables/columns.hpp"

namespace rdfsum {

/// A table that has no name yet, and whose columns have none.
struct TableDraft {
  /// What a name is made of; see NameScope::take.
  struct Words {
    std::string stem;
    std::string qualifier;
  };

  TablePlan::Table table;
  std::string stem = {};
  std::string qualifier = {};
  ColumnDrafts columns = {};
  /// The words for naming the columns, by each column's property.
  std::map<std::string, Words> words = {};
  std::vector<TableDraft> links = {};
};

/// Gives the stem for the table of an overview's group. It must not look like the name of a class's
/// table.
std::string group_stem(const Analysis& analysis, const Title& title);

/// Names the tables and their columns. If two want the same name, the earlier one gets it.
void name_tables(std::vector<TableDraft>& drafts, const PlanOptions& options);

/// Whether a column of this name is what people know a row by.
bool is_caption(std::string_view column);

}  // namespace rdfsum
