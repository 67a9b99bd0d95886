#include <fmt/core.h>

#include "cli/command.hpp"
#include "rdfsum/base/error.hpp"
#include "rdfsum/store/datasets.hpp"

namespace rdfsum::cli {
namespace {

struct Sql {
  std::string dataset;
  /// The -c and -f options in the order given, already spelled as psql's arguments.
  std::vector<std::string> scripts;
  bool csv = false;

  Options options() {
    return {
        {"DATASET", &dataset, "optional",
         "Put this dataset's relations and tables on the search path"},
        {"-c,--command", &scripts, "SQL",
         "Run this and exit; may be repeated; with --json, a query whose rows are printed as JSON",
         "", "--command="},
        {"-f,--file", &scripts, "FILE", "Run this file, or - for stdin, and exit; may be repeated",
         "", "--file="},
        {"--csv", &csv, "", "Print rows as CSV, and nothing else"}};
  }

  [[nodiscard]] std::vector<std::string> json_arguments() const {
    if (csv) throw UsageError{"--json and --csv contradict each other"};
    if (scripts.empty() || !scripts.back().starts_with("--command=")) {
      throw UsageError{"--json needs a query in -c", "it prints the rows of the last one"};
    }
    std::string query = scripts.back().substr(scripts.back().find('=') + 1);
    query.erase(query.find_last_not_of("; \n") + 1);
    std::vector<std::string> arguments{"--no-psqlrc", "--tuples-only", "--no-align",
                                       R"(--command=\o /dev/null)"};
    arguments.insert(arguments.end(), scripts.begin(), scripts.end() - 1);
    arguments.insert(
        arguments.end(),
        {R"(--command=\o)",
         fmt::format(
             "--command=WITH answer AS ({}\n) SELECT coalesce(json_agg(answer), '[]') FROM answer",
             query)});
    return arguments;
  }

  void run(Console& console) const {
    if (!dataset.empty()) check_dataset_name(dataset);
    std::vector<std::string> arguments = console.settings().json ? json_arguments() : scripts;
    if (csv) arguments.insert(arguments.end(), {"--csv", "--no-psqlrc"});
    if (console.settings().quiet || csv) arguments.emplace_back("--quiet");
    run_psql(console.database(), dataset, arguments);
  }
};

}  // namespace

Command sql_command() {
  return make_command<Sql>(
      "sql", "Open psql on the database",
      {"sql shop -c \"SELECT * FROM summaries\"", "sql shop --csv -f report.sql",
       "sql shop -c \"SELECT subject, object FROM triples_text WHERE predicate = "
       "'<http://schema.org/name>'\""});
}

}  // namespace rdfsum::cli
