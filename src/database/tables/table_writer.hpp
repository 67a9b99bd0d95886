#pragma once

#include "analysis/tables/cell.hpp"
#include "database/tables/table_schema.hpp"

namespace rdfsum {

/// Makes the schema's tables those of the plan, with their rows and keys. A table that stays is
/// emptied and altered, so that users' grants, views and indexes stay too. Throws an Error that
/// names those that cannot.
void write_tables(const Schema& schema, const OldTables& old, const TablePlan& plan,
                  const TableReader& rows, const Observer& observer);

}  // namespace rdfsum
