#include "rdfsum/store/database.hpp"

#include <fmt/core.h>

#include "base/environment.hpp"
#include "base/process.hpp"
#include "postgres/conninfo.hpp"
#include "rdfsum/store/embedded_server.hpp"
#include "server/server_programs.hpp"
#include "tables/dataset.hpp"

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

void run_psql(const Database& database, const std::string& dataset,
              const std::vector<std::string>& arguments) {
  Conninfo conninfo = parse_conninfo(database.url);
  if (!dataset.empty()) {
    // Says so if there is no such dataset, where psql would only lack its tables.
    const Dataset exists{database, dataset, Access::read};
    const auto options = conninfo.emplace("options", environment("PGOPTIONS")).first;
    options->second += fmt::format(" -c search_path={},public", schema_name(dataset));
  }
  Command psql{{find_psql().string(), "--set=ON_ERROR_STOP=1"}};
  if (!conninfo.empty()) psql.arguments.push_back("--dbname=" + without_secrets(conninfo));
  psql.arguments.insert(psql.arguments.end(), arguments.begin(), arguments.end());
  // Any user can read a command line, but not an environment.
  if (conninfo.contains("password")) psql.variables["PGPASSWORD"] = conninfo["password"];
  become(psql);
}

}  // namespace rdfsum
