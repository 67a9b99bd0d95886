#include <fmt/core.h>

#include "cli/reading.hpp"
#include "cli/reports.hpp"
#include "rdfsum/base/error.hpp"
#include "rdfsum/store/existing_stores.hpp"

namespace rdfsum::cli {
namespace {

struct Load {
  std::vector<std::string> files;
  std::string name, select, program, store, source_db;
  bool replace = false;
  Reading reading;

  Options options() {
    return Options{
               {"FILE", &files, "optional", "RDF files, folders or archives, or - for stdin"},
               {"--name", &name, "DATASET", "The dataset's name; default: the first file's"},
               {"--replace", &replace, "", "Replace a dataset of that name, with its summaries"}} +
           reading.options() +
           Options{{"--from-sql", &select, "SELECT",
                    "Load the rows of a query with three columns of N-Triples terms"},
                   {"--from-store", &program, "rdflib|redland",
                    "Load a store of rdflib-sqlalchemy or of Redland", "rdflib redland"},
                   {"--store", &store, "NAME", "Which store, if there are several"},
                   {"--source-db", &source_db, "URL",
                    "The database of the query or the store; default: the same one"}};
  }

  void check(const ReadOptions& options) const {
    const std::array sources{!files.empty(), !select.empty(), !program.empty()};
    if (std::count(sources.begin(), sources.end(), true) != 1) {
      throw UsageError{"load takes either files, --from-sql or --from-store",
                       "`rdfsum load --help` shows its usage"};
    }
    if (!program.empty() && program != "rdflib" && program != "redland") {
      throw UsageError{fmt::format("unknown store '{}'", program),
                       "--from-store takes rdflib or redland"};
    }
    if (!store.empty() && program.empty()) throw UsageError{"--store goes with --from-store"};
    if (!files.empty()) {
      if (!source_db.empty()) throw UsageError{"--source-db goes with --from-sql or --from-store"};
      return;
    }
    if (name.empty()) throw UsageError{"without files to name it after, the dataset needs --name"};
    const bool for_files = options.syntax || options.skip_invalid || !options.base.empty() ||
                           !options.encoding.empty();
    if (program.empty() ? reading.used() : for_files)
      throw UsageError{"the options for reading files do not apply to this source"};
  }

  [[nodiscard]] LoadReport load_from_source(const Database& database, const std::string& dataset,
                                            const ReadOptions& options) const {
    using Program = ProgramStore::Program;
    if (!files.empty()) return load(database, dataset, files, options, replace);
    if (!select.empty()) return load_query(database, dataset, select, source_db, replace);
    return load_store(
        database, dataset,
        {program == "rdflib" ? Program::rdflib : Program::redland, source_db, store, options.graph},
        replace);
  }

  void run(Console& console) const {
    const ReadOptions read_options = reading.read_options();
    check(read_options);
    const std::string dataset = name.empty() ? dataset_name_for(files.front()) : name;
    check_dataset_name(dataset);
    LoadReport report;
    or_nothing("nothing was loaded",
               [&] { report = load_from_source(console.database(), dataset, read_options); });
    warn_of_skipped(console, report.read);
    Json json = heading_json(console, dataset);
    json.update(to_json(report));
    const std::string text =
        heading(console, dataset) + describe(report) + time_field(console, json);
    console.report(json, text + field("Next", "rdfsum summarize " + dataset));
  }
};

}  // namespace

Command load_command() {
  return make_command<Load>(
      "load", "Load RDF into a new dataset",
      {"load dump.nt.gz ontology.owl --name shop",
       "load --name old --from-store rdflib --source-db postgresql:///legacy"});
}

}  // namespace rdfsum::cli
