#include <fmt/core.h>

#include "cli/command.hpp"
#include "rdfsum/store/datasets.hpp"
#include "rdfsum/store/summaries.hpp"

namespace rdfsum::cli {
namespace {

struct Drop {
  std::string dataset, summary;

  Options options() {
    return {{"DATASET", &dataset, "", "The dataset"},
            {"--summary", &summary, "SUMMARY", "Drop only this summary of it"}};
  }

  void run(Console& console) const {
    check_dataset_name(dataset);
    if (summary.empty()) {
      drop_dataset(console.database(), dataset);
      return console.report({{"dataset", dataset}, {"summary", nullptr}},
                            fmt::format("Dropped the dataset {}.\n", dataset));
    }
    drop_summary(console.database(), dataset, summary);
    console.report({{"dataset", dataset}, {"summary", summary}},
                   fmt::format("Dropped the summary {} of {}.\n", summary, dataset));
  }
};

}  // namespace

Command drop_command() {
  return make_command<Drop>("drop", "Remove a dataset, or one of its summaries",
                            {"drop shop --summary weak", "drop shop"});
}

}  // namespace rdfsum::cli
