#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "database/postgres/connection.hpp"
#include "rdfsum/store/database.hpp"

namespace rdfsum {

/// Marks the schema that a load fills before it takes the dataset's name.
inline constexpr std::string_view loading_comment = "rdfsum is loading this, or was interrupted";

/// Connects, checks the server's version and encoding, and removes what interrupted loads left.
Connection open_session(const Database& database);

/// How many connections to ask for. It tells the user if that is fewer than they asked for.
std::size_t connections_to_use(const Database& database, const Connection& first);

/// `rdf_<name>`. Throws UsageError for a name that a dataset cannot have.
std::string schema_name(const std::string& dataset);
std::string loading_schema_name(const std::string& dataset);

/// The advisory lock that a dataset's writer holds.
std::int64_t lock_key(const std::string& dataset);

/// The rest work in the transaction that is open.

/// Throws an Error that says why, if it is read-only.
void require_writable(Connection& connection);

/// Makes this transaction the dataset's only writer, unless it has one.
bool try_lock_for_writing(Connection& connection, const std::string& dataset);
/// Waits until it is.
void lock_for_writing(Connection& connection, const std::string& dataset, const Observer& observer);

/// Drops the dataset's loading schema, if it has one. The caller is its writer.
void drop_loading_schema(Connection& connection, const std::string& dataset);

}  // namespace rdfsum
