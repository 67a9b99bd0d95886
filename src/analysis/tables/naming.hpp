#pragma once

#include <map>
#include <string>
#include <vector>

#include "analysis/tables/columns.hpp"

namespace rdfsum {

/// A table that has no names yet.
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
  /// By the properties of the columns.
  std::map<std::string, Words> words = {};
  std::vector<TableDraft> links = {};
};

/// For the table of an overview's group, which must not pass for that of a class.
std::string group_stem(const Analysis& analysis, const Title& title);

/// Names the tables and their columns. Of two that want one name, the earlier gets it.
void name_tables(std::vector<TableDraft>& drafts, const PlanOptions& options);

/// Whether a column of this name is what people know a row by.
bool is_caption(std::string_view column);

}  // namespace rdfsum
