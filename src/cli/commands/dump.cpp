#include "cli/command.hpp"
#include "rdfsum/store/datasets.hpp"

namespace rdfsum::cli {
namespace {

/// Turns lines of N-Triples into elements of a JSON array. Only an object can hold a space.
std::string as_json_elements(std::string_view lines, bool& first) {
  std::string text;
  while (!lines.empty()) {
    const auto take_until = [&](char stop) {
      const std::string_view taken = lines.substr(0, lines.find(stop));
      lines.remove_prefix(taken.size() + 1);
      return taken;
    };
    Json triple{{"subject", take_until(' ')}, {"predicate", take_until(' ')}};
    const std::string_view rest = take_until('\n');
    triple["object"] = rest.substr(0, rest.size() - 2);
    text += (std::exchange(first, false) ? "[\n" : ",\n") + to_text(triple);
  }
  return text;
}

struct Dump {
  std::string dataset;
  bool saturated = false;

  Options options() {
    return {{"DATASET", &dataset, "", "The dataset"},
            {"--saturated", &saturated, "", "With all that RDFS entails"}};
  }

  void run(Console& console) const {
    check_dataset_name(dataset);
    const bool json = console.settings().json;
    bool first = true;
    dump(console.database(), dataset, saturated, [&](std::string_view lines) {
      json ? console.write(as_json_elements(lines, first)) : console.write(lines);
    });
    if (json) console.write(first ? "[]\n" : "\n]\n");
  }
};

}  // namespace

Command dump_command() {
  return make_command<Dump>("dump", "Write a dataset's graph as N-Triples",
                            {"dump shop | gzip > shop.nt.gz"});
}

}  // namespace rdfsum::cli
