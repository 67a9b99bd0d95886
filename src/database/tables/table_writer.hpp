#pragma once

#include "analysis/tables/cell.hpp"
#include "database/tables/table_schema.hpp"

namespace rdfsum {

/// Makes the schema's tables match the plan, with their rows and keys. A table that stays is
/// emptied and altered, so that users' grants, views and indexes stay too. Throws an Error that
/// names the users' objects that cannot stay.
void write_tables(const Schema& schema, const OldTables& old, const TablePlan& plan,
                  const TableReader& rows, const Observer& observer);

}  // namespace rdfsum
