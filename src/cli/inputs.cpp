#include "cli/inputs.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <filesystem>

#include "base/ranges.hpp"
#include "cli/read_reports.hpp"
#include "rdfsum/analysis/files.hpp"
#include "rdfsum/base/error.hpp"
#include "rdfsum/store/datasets.hpp"
#include "rdfsum/store/endpoint.hpp"

namespace rdfsum::cli {

Options Inputs::arguments() {
  return {{"INPUT", &inputs_, "optional",
           "RDF files, folders, URLs, - for stdin, or the name of a dataset"},
          {"--name", &name_, "DATASET",
           "The dataset to load the files into; default: the first one's name"}};
}

Option strict_option(bool& strict) {
  return {"--strict", &strict, "", "Refuse the faults that --repair mends; default: mend them"};
}

bool names_a_dataset(Console& console, const std::string& argument) {
  if (!is_dataset_name(argument)) return false;
  std::error_code absent;
  const auto status = std::filesystem::status(argument, absent);
  if (absent) return true;
  return std::filesystem::is_directory(status) &&
         contains(dataset_names(console.database()), argument) &&
         dataset_info(console.database(), argument).source !=
             std::filesystem::absolute(argument).string();
}

std::shared_ptr<const Analysis> Ontology::read(Console& console,
                                               const std::string& language) const {
  if (files_.empty()) return nullptr;
  AnalysedFiles read =
      analyse_files(files_, {.repair = true}, Typing{}, language, console.observer());
  warn_of(console, read.read, true);
  return std::make_shared<Analysis>(std::move(read.analysis));
}

bool Inputs::names_a_dataset(Console& console) const {
  const std::string& first = inputs_.front();
  if (inputs_.size() > 1 || !is_dataset_name(first)) return false;
  std::error_code unknown;
  const bool exists = std::filesystem::exists(first, unknown);
  if (!exists && reading_.used()) {
    throw Error{fmt::format("there is no file {}", first),
                "the options for reading files do not apply to a dataset"};
  }
  return (name_.empty() || (!exists && name_ == first)) && cli::names_a_dataset(console, first);
}

void Inputs::require_triples(Console& console, std::string_view purpose) const {
  if (inputs_.empty() || !reading_.profile_only()) return;
  const std::string dataset = name_.empty() ? dataset_name_for(inputs_.front()) : name_;
  if (contains(dataset_names(console.database()), dataset) &&
      dataset_info(console.database(), dataset).origin != Origin::profile) {
    return;
  }
  throw Error{fmt::format("{} needs the triples, which --profile-only does not store", purpose),
              "leave out one or the other; nothing was loaded"};
}

Inputs::Opened Inputs::open(Console& console, const Typing& typing, bool repair,
                            const DescribeOptions* describing) const {
  ReadOptions options = reading_.read_options();
  options.repair = options.repair || repair;
  if (!name_.empty()) check_dataset_name(name_);
  endpoint_.check();
  if (inputs_.empty() == endpoint_.url.empty()) {
    throw UsageError{inputs_.empty()
                         ? "INPUT is required: files, URLs or a dataset, or else --endpoint"
                         : "--endpoint takes the place of INPUT"};
  }
  if (inputs_.empty()) {
    reading_.refuse_file_options(true);
    if (name_.empty()) throw UsageError{"with --endpoint, the dataset needs --name"};
  } else if (names_a_dataset(console)) {
    warn_of(console, dataset_info(console.database(), inputs_.front()).warnings);
    return {inputs_.front()};
  }
  Opened opened{name_.empty() ? dataset_name_for(inputs_.front()) : name_, true};
  or_nothing("nothing was loaded", [&] {
    const Database& database = console.database();
    if (inputs_.empty()) {
      opened.loaded = refresh_endpoint(database, opened.dataset, endpoint_.with(options));
    } else if (reading_.profile_only() && describing != nullptr) {
      FilesDescribed files =
          describe_profile_only(database, opened.dataset, inputs_, options, *describing);
      opened.loaded = std::move(files.loaded);
      opened.described = std::move(files.report);
    } else if (reading_.profile_only()) {
      opened.loaded =
          load_profile_only_if_changed(database, opened.dataset, inputs_, options, typing);
    } else {
      opened.loaded = load_if_changed(database, opened.dataset, inputs_, options);
    }
  });
  opened.loaded ? warn_of(console, opened.loaded->read)
                : warn_of(console, dataset_info(console.database(), opened.dataset).warnings);
  return opened;
}

Inputs::Opened Inputs::open_repairing(Console& console, const Typing& typing,
                                      const DescribeOptions* describing) const {
  if (strict_ && reading_.read_options().repair) {
    throw UsageError{"--strict and --repair contradict each other"};
  }
  Opened opened = open(console, typing, !strict_, describing);
  if (strict_ && !opened.loaded &&
      !dataset_info(console.database(), opened.dataset).repairs.empty()) {
    throw Error{fmt::format("the dataset {} was repaired on loading, which --strict refuses",
                            opened.dataset),
                fmt::format("`rdfsum list {}` shows the faults", opened.dataset)};
  }
  return opened;
}

std::vector<std::string> Inputs::choices(const std::optional<LoadReport>& loaded) const {
  if (!loaded || loaded->read.repairs.empty() || reading_.read_options().repair) return {};
  return {"to repair the input; --strict refuses its faults instead"};
}

}  // namespace rdfsum::cli
