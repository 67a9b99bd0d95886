#include "base/text.hpp"
#include "cli/command.hpp"
#include "cli/reports.hpp"

namespace rdfsum::cli {
namespace {

struct Saturate {
  std::string dataset;

  Options options() { return {{"DATASET", &dataset, "", "The dataset"}}; }

  void run(Console& console) const {
    check_dataset_name(dataset);
    const std::int64_t entailed = saturate(console.database(), dataset);
    const std::int64_t triples = dataset_info(console.database(), dataset).triples;
    Json json = heading_json(console, dataset);
    json.update(
        {{"triples", triples}, {"entailed", entailed}, {"saturated_triples", triples + entailed}});
    const std::string text = heading(console, dataset) +
                             field("Entailed", counted(entailed, "triple") + ", which makes " +
                                                   with_commas(triples + entailed)) +
                             time_field(console, json);
    console.report(
        json,
        text + field("Next",
                     "rdfsum sql " + dataset +
                         " -c \"SELECT * FROM saturated_triples_text WHERE entailed LIMIT 10\""));
  }
};

}  // namespace

Command saturate_command() {
  return make_command<Saturate>("saturate",
                                "Store the triples that RDFS entails, apart from the explicit ones",
                                {"saturate shop"});
}

}  // namespace rdfsum::cli
