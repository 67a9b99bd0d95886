#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "rdfsum/base/observer.hpp"
#include "rdfsum/postgres/connections.hpp"

namespace rdfsum {

/// Where datasets live. It holds no connection: each operation opens its own, and is one
/// transaction. Writers of one dataset take turns, and readers see it before or after.
struct Database {
  /// A libpq URL or connection string. Empty: what the PG* variables say.
  std::string url = {};
  /// How many connections and threads an operation may use at once. 0: one a core, up to 8.
  unsigned jobs = 0;
  Observer observer = {};
  /// Whether `url` is that of the embedded server.
  bool embedded = false;
  /// The bytes of this process's memory that an operation may take; 0: three quarters of the
  /// machine's. Past that, the arrays that grow with the triples go to temporary files. A summary
  /// of one of the papers' kinds that would itself be larger throws an Error or, under 0, warns.
  std::uint64_t memory = 0;
};

/// The database that the command line would use: `url` if there is one, else RDFSUM_DB, else
/// libpq's variables if one is set, else the embedded server, which this starts.
Database choose_database(const std::string& url = {}, const Observer& observer = {});

/// The database for people, without any password.
std::string describe(const Database& database);

/// Replaces this process by psql, with the dataset's schema (if one is named) first on its search
/// path and those of its tables next, and with these further arguments.
[[noreturn]] void run_psql(const Database& database, const std::string& dataset,
                           const std::vector<std::string>& arguments);

}  // namespace rdfsum
