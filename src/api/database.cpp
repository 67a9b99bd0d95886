#include "rdfsum/store/database.hpp"

#include <fmt/core.h>

#include "base/environment.hpp"
#include "database/postgres/conninfo.hpp"
#include "rdfsum/store/embedded_server.hpp"

namespace rdfsum {

Database choose_database(const std::string& url, const Observer& observer) {
  Database database{url.empty() ? environment("RDFSUM_DB") : url, 0, observer};
  if (!database.url.empty()) return database;
  for (const char* const variable : {"PGHOST", "PGHOSTADDR", "PGDATABASE", "PGSERVICE"}) {
    if (!environment(variable).empty()) return database;
  }
  database.url = EmbeddedServer{}.start(observer);
  database.embedded = true;
  return database;
}

std::string describe(const Database& database) {
  if (database.embedded) {
    return fmt::format("embedded server in {}", EmbeddedServer{}.home().string());
  }
  Conninfo conninfo = parse_conninfo(database.url);
  for (const auto& [keyword, variable] : {std::pair{"host", "PGHOST"},
                                          {"port", "PGPORT"},
                                          {"dbname", "PGDATABASE"},
                                          {"service", "PGSERVICE"}}) {
    if (!environment(variable).empty()) conninfo.emplace(keyword, environment(variable));
  }
  return without_secrets(conninfo);
}

}  // namespace rdfsum
