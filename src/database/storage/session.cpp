#include "database/storage/session.hpp"

#include <fmt/core.h>

#include "base/digest.hpp"
#include "base/jobs.hpp"
#include "database/postgres/database_error.hpp"
#include "database/postgres/statements.hpp"
#include "database/server/server_programs.hpp"
#include "rdfsum/store/datasets.hpp"

namespace rdfsum {
namespace {

bool try_lock(Connection& connection, std::int64_t key) {
  return connection.query("SELECT pg_try_advisory_xact_lock($1)", {key}).front().boolean(0);
}

void drop_schema(Connection& connection, std::string_view schema) {
  connection.query(fmt::format("DROP SCHEMA IF EXISTS {} CASCADE", connection.quote_name(schema)));
}

Rows find_leftovers(Connection& connection) {
  return connection.query(statement("session", "leftovers"), {loading_comment});
}

void remove_leftover(Connection& connection, const Row& leftover) {
  connection.begin();
  try {
    connection.query("SET LOCAL lock_timeout = '2s'");
    if (try_lock(connection, leftover.integer(1))) drop_schema(connection, leftover.bytes(0));
    connection.commit();
  } catch (const DatabaseError&) {
    // Someone is looking at it. That is no reason to fail this command; the next one tries again.
    connection.roll_back();
  }
}

}  // namespace

Connection open_session(const Database& database) {
  Connection connection{database.url};
  connection.begin();
  const Rows facts = connection.query(statement("session", "server"));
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
  const Rows leftovers = find_leftovers(connection);
  connection.roll_back();
  for (const Row& leftover : leftovers) remove_leftover(connection, leftover);
  return connection;
}

std::size_t connections_to_use(const Database& database, const Connection& first) {
  if (!first.pooled()) return effective_jobs(database.jobs);
  if (database.jobs > 1) {
    database.observer.notice(
        "behind a pooler, one connection is used: --jobs sets only the threads");
  }
  return 1;
}

std::string schema_name(const std::string& dataset) {
  check_dataset_name(dataset);
  return "rdf_" + dataset;
}

std::string loading_schema_name(const std::string& dataset) {
  return fmt::format("rdfsum_loading_{:016x}", static_cast<std::uint64_t>(lock_key(dataset)));
}

std::int64_t lock_key(const std::string& dataset) {
  return static_cast<std::int64_t>(digest(schema_name(dataset)).low);
}

void require_writable(Connection& connection) {
  const Rows rows = connection.query(statement("session", "read_only"));
  if (rows.front().boolean(0)) {
    throw Error{"this server is a standby, which is read-only", "use the primary server"};
  }
  if (rows.front().boolean(1)) {
    throw Error{"this database, role or session is set to be read-only",
                "default_transaction_read_only is on: use another role or database, or have it "
                "turned off; a hosted server may turn it on when its disk is full"};
  }
}

bool try_lock_for_writing(Connection& connection, const std::string& dataset) {
  return try_lock(connection, lock_key(dataset));
}

void lock_for_writing(Connection& connection, const std::string& dataset,
                      const Observer& observer) {
  if (try_lock_for_writing(connection, dataset)) return;
  // The session of a command that was just stopped may take a moment to go.
  connection.query("SELECT pg_sleep(0.02)");
  if (try_lock_for_writing(connection, dataset)) return;
  observer.notice(
      fmt::format("waiting for another command that is changing the dataset {}", dataset));
  connection.query("SELECT pg_advisory_xact_lock($1)", {lock_key(dataset)});
}

void drop_loading_schema(Connection& connection, const std::string& dataset) {
  const std::string schema = loading_schema_name(dataset);
  for (const Row& leftover : find_leftovers(connection)) {
    if (leftover.bytes(0) == schema) drop_schema(connection, schema);
  }
}

}  // namespace rdfsum
