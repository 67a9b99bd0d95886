#include <fmt/core.h>

#include "cli/command.hpp"
#include "rdfsum/base/error.hpp"
#include "rdfsum/store/datasets.hpp"

namespace rdfsum::cli {
namespace {

struct Sql {
  std::string dataset, command;

  Options options() {
    return {{"DATASET", &dataset, "optional", "Put this dataset's relations on the search path"},
            {"-c,--command", &command, "SQL",
             "Run this and exit; with --json, a query whose rows are printed as JSON"}};
  }

  void run(Console& console) const {
    if (!dataset.empty()) check_dataset_name(dataset);
    std::vector<std::string> arguments;
    if (console.settings().quiet) arguments.emplace_back("--quiet");
    if (console.settings().json) {
      if (command.empty()) throw UsageError{"--json needs a query in -c"};
      const std::string query = command.substr(0, command.find_last_not_of("; \n") + 1);
      arguments.insert(arguments.end(), {"--no-psqlrc", "--tuples-only", "--no-align",
                                         fmt::format("--command=WITH answer AS ({}\n) SELECT "
                                                     "coalesce(json_agg(answer), '[]') FROM answer",
                                                     query)});
    } else if (!command.empty()) {
      arguments.push_back("--command=" + command);
    }
    run_psql(console.database(), dataset, arguments);
  }
};

}  // namespace

Command sql_command() {
  return make_command<Sql>(
      "sql", "Open psql on the database",
      {"sql shop -c \"SELECT * FROM summaries\"", "sql shop -c \"SELECT term, label FROM labels\"",
       "sql shop -c \"SELECT subject, object FROM triples_text WHERE predicate = "
       "'<http://schema.org/name>'\""});
}

}  // namespace rdfsum::cli
