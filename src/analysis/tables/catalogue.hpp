#pragma once

#include "analysis/extents.hpp"
#include "analysis/tables/cell.hpp"

namespace rdfsum {

/// Adds the three tables of the catalogue, and counts the triples of the `accounted` type sets.
void add_catalogue(TablePlan& plan, const Analysis& analysis, const Extent& accounted);

/// These two visit the rows of rdfsum_tables and of rdfsum_columns.
void list_tables(const TablePlan& plan, const RowVisit& visit);
void list_columns(const TablePlan& plan, const RowVisit& visit);

}  // namespace rdfsum
