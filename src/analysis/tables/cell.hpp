#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <string>

#include "rdfsum/tables/plan.hpp"

namespace rdfsum {

/// A value of a row. Its column's type says which member counts: `text` for text and numeric,
/// `real` for a double, and else `whole`, as in TypedValue.
struct Cell {
  bool null = true;
  std::string text = {};
  std::int64_t whole = 0;
  double real = 0;
};

using RowVisit = std::function<void(std::span<const Cell>)>;

/// Streams the rows of a table of a plan, as often as it is asked.
using TableReader = std::function<void(const TablePlan::Table&, const RowVisit&)>;

/// Gives the text of a cell that is not NULL. Dates and times are as in ISO 8601.
std::string cell_text(ColumnType type, const Cell& cell);

}  // namespace rdfsum
