#include <fmt/core.h>

#include "base/text.hpp"
#include "cli/grouping_options.hpp"
#include "cli/read_reports.hpp"
#include "cli/reading.hpp"
#include "cli/reports.hpp"
#include "rdfsum/base/error.hpp"
#include "rdfsum/store/endpoint.hpp"
#include "rdfsum/store/existing_stores.hpp"

namespace rdfsum::cli {
namespace {

struct Load {
  std::vector<std::string> files;
  std::string name, select, program, store, source_db, profile;
  EndpointOptions endpoint;
  bool replace = false;
  bool plain_terms = false;
  Reading reading;
  Typing typing;

  Options options() {
    return Options{
               {"FILE", &files, "optional", "RDF files, folders, archives or URLs, or - for stdin"},
               {"--name", &name, "DATASET", "The dataset's name; default: the first file's"},
               {"--replace", &replace, "", "Replace a dataset of that name, with its summaries"}} +
           reading.loading_options() + typing_options(typing, "; only with --profile-only") +
           Options{
               {"--from-sql", &select, "SELECT",
                "Load the rows of a query with three columns of N-Triples terms"},
               {"--plain-terms", &plain_terms, "",
                "With --from-sql, read plain text from the columns subject, predicate, object, "
                "value, datatype and language"},
               {"--from-store", &program, "rdflib|redland",
                "Load a store of rdflib-sqlalchemy or of Redland", "rdflib redland"},
               {"--store", &store, "NAME",
                "With --from-store, which store to load if there are several"},
               {"--source-db", &source_db, "URL",
                "The database of the query or the store; default: the same one"},
               {"--profile", &profile, "DIR", "Load the profile graph that the Spark job wrote"}} +
           endpoint.options();
  }

  void check() const {
    const std::array sources{!files.empty(), !select.empty(), !program.empty(), !profile.empty(),
                             !endpoint.url.empty()};
    if (std::count(sources.begin(), sources.end(), true) != 1) {
      throw UsageError{"load takes either files, --endpoint, --from-sql, --from-store or --profile",
                       "`rdfsum load --help` shows its usage"};
    }
    if (!program.empty() && program != "rdflib" && program != "redland") {
      throw UsageError{fmt::format("unknown store '{}'", program),
                       "--from-store takes rdflib or redland"};
    }
    if (!typing.empty() && !reading.profile_only()) {
      throw UsageError{"in `load`, the typing properties go with --profile-only",
                       "a dataset with its triples takes them in `summarize` and `describe`"};
    }
    if (plain_terms && select.empty()) throw UsageError{"--plain-terms goes with --from-sql"};
    if (!store.empty() && program.empty()) throw UsageError{"--store goes with --from-store"};
    if (!source_db.empty() && select.empty() && program.empty()) {
      throw UsageError{"--source-db goes with --from-sql or --from-store"};
    }
    endpoint.check();
    if (!files.empty()) return;
    if (name.empty()) throw UsageError{"without files to name it after, the dataset needs --name"};
    reading.refuse_file_options(!endpoint.url.empty());
    if (reading.used() && program.empty() && endpoint.url.empty()) {
      throw UsageError{"the options for reading files do not apply to this source"};
    }
  }

  [[nodiscard]] LoadReport load_from_source(const Database& database, const std::string& dataset,
                                            const ReadOptions& options) const {
    using Program = ProgramStore::Program;
    if (reading.profile_only()) {
      return load_profile_only(database, dataset, files, options, typing, replace);
    }
    if (!files.empty()) return load(database, dataset, files, options, replace);
    if (!endpoint.url.empty()) {
      return load_endpoint(database, dataset, endpoint.with(options), replace);
    }
    if (!select.empty()) {
      return (plain_terms ? load_plain_query : load_query)(database, dataset, select, source_db,
                                                           replace);
    }
    return load_store(database, dataset,
                      {program == "rdflib" ? Program::rdflib : Program::redland, source_db, store,
                       options.graph, options.graphs},
                      replace);
  }

  /// Loads the triples, gives the report's lines about the load, and puts the same facts in `json`.
  std::string load_triples(Console& console, const std::string& dataset, const ReadOptions& options,
                           Json& json) const {
    const LoadReport report = load_from_source(console.database(), dataset, options);
    warn_of(console, report.read);
    json = to_json(report);
    return describe(report);
  }

  std::string load_profile_graph(Console& console, const std::string& dataset, Json& json) const {
    const ProfileReport report = load_profile(console.database(), dataset, profile, replace);
    json = {{"triples", report.triples},     {"skipped", report.skipped_lines},
            {"profiles", report.profiles},   {"edges", report.edges},
            {"members", report.has_members}, {"replaced", report.replaced}};
    return field(
        report.replaced ? "Reloaded" : "Loaded",
        fmt::format("the profile graph of {}: {}, {}, {} members",
                    counted(report.triples, "triple"), counted(report.profiles, "profile"),
                    counted(report.edges, "edge"), report.has_members ? "with" : "without"));
  }

  void run(Console& console) const {
    const ReadOptions options = reading.read_options();
    check();
    const std::string dataset = name.empty() ? dataset_name_for(files.front()) : name;
    check_dataset_name(dataset);
    Json facts;
    std::string lines;
    or_nothing("nothing was loaded", [&] {
      lines = profile.empty() ? load_triples(console, dataset, options, facts)
                              : load_profile_graph(console, dataset, facts);
    });
    Json json = heading_json(console, dataset);
    json.update(facts);
    const std::string text = heading(console, dataset) + lines + time_field(console, json);
    console.report(json, text + field("Next", "rdfsum describe " + dataset));
  }
};

}  // namespace

Command load_command() {
  return make_command<Load>("load", "Load RDF into a new dataset",
                            {"load dump.nt.gz ontology.owl --name shop",
                             "load --name remote --endpoint https://example.org/sparql",
                             "load --name old --from-store rdflib --source-db postgresql:///legacy",
                             "load --name huge --profile spark-output"});
}

}  // namespace rdfsum::cli
