#include "tables/session.hpp"

#include <fmt/core.h>

#include "base/digest.hpp"
#include "postgres/database_error.hpp"
#include "rdfsum/store/datasets.hpp"
#include "server/server_programs.hpp"

namespace rdfsum {
namespace {

std::uint64_t lock_key(const std::string& dataset) { return digest(schema_name(dataset)).low; }

bool try_lock(Connection& connection, std::int64_t key) {
  return connection.query("SELECT pg_try_advisory_lock($1)", {key}).front().boolean(0);
}

void drop_schema(Connection& connection, std::string_view schema) {
  connection.query(fmt::format("DROP SCHEMA IF EXISTS {} CASCADE", quote_name(schema)));
}

void remove_leftovers(Connection& connection) {
  for (const Row& leftover : connection.query(sql_file("find_leftovers"), {loading_comment})) {
    if (!try_lock(connection, leftover.integer(1))) continue;
    try {
      connection.query("BEGIN; SET LOCAL lock_timeout = '2s'");
      drop_schema(connection, leftover.bytes(0));
      connection.query("COMMIT");
    } catch (const DatabaseError&) {
      // Someone is looking at it. That is no reason to fail this command; the next one tries again.
      connection.query("ROLLBACK");
    }
    connection.query("SELECT pg_advisory_unlock($1)", {leftover.integer(1)});
  }
}

}  // namespace

Connection open_session(const Database& database) {
  Connection connection{database.url};
  const Rows facts = connection.query(
      "SELECT current_setting('server_encoding'), current_database(), "
      "current_setting('server_version_num')");
  if (const auto major = facts.front().integer(2) / 10'000; major < oldest_postgresql) {
    throw Error{fmt::format("the server is PostgreSQL {}, and rdfsum needs {} or later", major,
                            oldest_postgresql),
                "--source-db can copy triples from an older server into a newer one"};
  }
  if (facts.front().bytes(0) != "UTF8") {
    throw Error{fmt::format("the database {} is encoded in {}, and RDF needs UTF-8",
                            facts.front().bytes(1), facts.front().bytes(0)),
                "use one made by: CREATE DATABASE rdf ENCODING 'UTF8' TEMPLATE template0"};
  }
  remove_leftovers(connection);
  return connection;
}

std::string schema_name(const std::string& dataset) {
  check_dataset_name(dataset);
  return "rdf_" + dataset;
}

std::string loading_schema_name(const std::string& dataset) {
  return fmt::format("rdfsum_loading_{:016x}", lock_key(dataset));
}

void lock_for_writing(Connection& connection, const std::string& dataset,
                      const Observer& observer) {
  const auto key = static_cast<std::int64_t>(lock_key(dataset));
  if (try_lock(connection, key)) return;
  // The session of a command that has just ended may take a moment to go.
  connection.query("SELECT pg_sleep(0.02)");
  if (try_lock(connection, key)) return;
  observer.notice(
      fmt::format("waiting for another command that is changing the dataset {}", dataset));
  connection.query("SELECT pg_advisory_lock($1)", {key});
}

void drop_loading_schema(Connection& connection, const std::string& dataset) {
  const std::string schema = loading_schema_name(dataset);
  for (const Row& leftover : connection.query(sql_file("find_leftovers"), {loading_comment})) {
    if (leftover.bytes(0) == schema) drop_schema(connection, schema);
  }
}

}  // namespace rdfsum
