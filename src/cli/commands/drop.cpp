#include <fmt/format.h>

#include "cli/command.hpp"
#include "cli/reports.hpp"
#include "rdfsum/store/datasets.hpp"
#include "rdfsum/store/summaries.hpp"
#include "rdfsum/store/tables.hpp"

namespace rdfsum::cli {
namespace {

std::vector<std::string> schemas_of_tables(Console& console, const std::string& dataset) {
  std::vector<std::string> lines;
  for (const TablesInfo& tables : dataset_tables(console.database(), dataset)) {
    lines.push_back(
        fmt::format("its tables; in SQL, DROP SCHEMA {} CASCADE removes them", tables.schema));
  }
  return lines;
}

struct Drop {
  std::string dataset, summary;

  Options options() {
    return {{"DATASET", &dataset, "", "The dataset"},
            {"--summary", &summary, "SUMMARY", "Drop only this summary of it"}};
  }

  void run(Console& console) const {
    check_dataset_name(dataset);
    std::vector<std::string> kept;
    if (summary.empty()) kept = schemas_of_tables(console, dataset);
    summary.empty() ? drop_dataset(console.database(), dataset)
                    : drop_summary(console.database(), dataset, summary);
    Json json = heading_json(console, dataset);
    json["summary"] = summary.empty() ? Json(nullptr) : Json(summary);
    const std::string text =
        heading(console, dataset) +
        field("Dropped", summary.empty() ? "the dataset" : "its summary " + summary) +
        fields("Kept", kept) + time_field(console, json);
    console.report(json, text);
  }
};

}  // namespace

Command drop_command() {
  return make_command<Drop>("drop", "Remove a dataset, or one of its summaries",
                            {"drop shop --summary weak", "drop shop"});
}

}  // namespace rdfsum::cli
