#pragma once

#include <string>

#include "postgres/connection.hpp"

namespace rdfsum {

/// Both take the dataset on the search path, whose writer the caller is.

/// Throws an Error that names them if dropping it would take along objects that are not rdfsum's.
void require_no_foreign_objects(Connection& connection, const std::string& dataset);

/// Drops it, in the transaction that is open, once its readers are done.
void drop_schema(Connection& connection, const std::string& dataset);

}  // namespace rdfsum
