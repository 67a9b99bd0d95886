#include "cli/reading.hpp"
#include "cli/reports.hpp"

namespace rdfsum::cli {
namespace {

struct Load {
  std::vector<std::string> files;
  std::string name;
  bool replace = false;
  Reading reading;

  Options options() {
    return Options{{"FILE", &files, "", "RDF files, folders or archives, or - for stdin"},
                   {"--name", &name, "DATASET", "The dataset's name; default: the first file's"},
                   {"--replace", &replace, "", "Replace a dataset of that name, with its summaries"}} +
           reading.options();
  }

  void run(Console& console) const {
    const std::string dataset = name.empty() ? dataset_name_for(files.front()) : name;
    check_dataset_name(dataset);
    const ReadOptions read_options = reading.read_options();
    LoadReport report;
    or_nothing("nothing was loaded", [&] { report = load(console.database(), dataset, files, read_options, replace); });
    warn_of_skipped(console, report.read);
    Json json = heading_json(console, dataset);
    json.update(to_json(report));
    const std::string text = heading(console, dataset) + describe(report) + time_field(console, json);
    console.report(json, text + field("Next", "rdfsum summarize " + dataset));
  }
};

}  // namespace

Command load_command() {
  return make_command<Load>("load", "Load RDF into a new dataset", {"load dump.nt.gz ontology.owl --name shop"});
}

}  // namespace rdfsum::cli
