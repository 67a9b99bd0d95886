#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "analysis/extents.hpp"
#include "rdfsum/tables/plan.hpp"

namespace rdfsum {

/// Whether a column can hold such a value.
bool is_storable(const Analysis::Form& form);

/// A term and its label, for a comment.
std::string term_with_label(const Analysis::Term& term);

/// A column that has no name yet.
struct ColumnDraft {
  TablePlan::Column column;
  /// What follows the property's name or, unless it is a value column, that column's name.
  std::string_view suffix = {};
  std::int64_t triples = 0;
  /// The type sets of its resources.
  Extent targets = {};
  /// The suffix of a value column if another has the property's name.
  std::string_view family = {};
};

using ColumnDrafts = std::vector<ColumnDraft>;

/// The columns for all the values of a property, in a table of this identity. The first has the
/// most of them. There are none if no value can be stored.
ColumnDrafts columns_for(const Analysis& analysis, const PropertyUse& use, const std::string& table,
                         const PlanOptions& options);

/// The columns that repeat one value for each row, of a property that has several on some rows.
/// There are none if one value would mislead.
ColumnDrafts repeating_columns(const Analysis& analysis, const PropertyUse& use,
                               const std::string& table, const PlanOptions& options);

}  // namespace rdfsum
