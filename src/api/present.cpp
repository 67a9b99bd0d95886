#include "rdfsum/store/present.hpp"

#include <fmt/core.h>

#include "rdfsum/base/error.hpp"
#include "rdfsum/store/datasets.hpp"
#include "rdfsum/store/describe.hpp"

namespace rdfsum {
namespace {

/// The other kinds are drawn without, so that they never wait for a pass over the values.
bool wants_description(const Exhibit& exhibit, Format format) {
  const bool overview = has_sizes(exhibit.summary.kind);
  return format == Format::markdown || (has_picture(format) && overview && !exhibit.stale);
}

void add_description(const Database& database, const std::string& dataset, Exhibit& exhibit) {
  if (exhibit.stale) {
    throw Error{fmt::format("the summary {} is stale, so it has no current statistics",
                            exhibit.summary.name),
                fmt::format("`rdfsum describe {}` makes them again", dataset)};
  }
  DescribeReport report = describe_dataset(database, dataset, {exhibit.summary.name});
  exhibit.summary = std::move(report.stored.summary);
  exhibit.description = std::move(report.description);
  exhibit.analysis = report.analysis;
}

}  // namespace

Presentation present(const Database& database, const std::string& dataset,
                     std::vector<StoredSummary> summaries) {
  const DatasetInfo info = dataset_info(database, dataset);
  Presentation presentation{{}, dataset, info.prefixes};
  presentation.without_triples = info.origin == Origin::profile;
  presentation.warnings = info.warnings;
  presentation.without_members = !info.has_members;
  for (StoredSummary& stored : summaries) {
    presentation.exhibits.push_back({std::move(stored.summary), stored.stale});
  }
  return presentation;
}

void complete_for(const Database& database, Presentation& presentation, Format format) {
  const std::string& dataset = presentation.dataset;
  for (Exhibit& exhibit : presentation.exhibits) {
    const Summary& summary = exhibit.summary;
    if (!exhibit.description && wants_description(exhibit, format)) {
      add_description(database, dataset, exhibit);
    }
    if (format == Format::html && exhibit.description && !exhibit.zoom && !exhibit.analysis &&
        has_sizes(summary.kind)) {
      exhibit.zoom = zoom_overview(database, dataset, summary.name);
    }
    if (presentation.without_examples) {
      if (exhibit.description) remove_examples(*exhibit.description);
      if (exhibit.zoom) remove_examples(*exhibit.zoom);
    } else if (format == Format::html && !exhibit.description) {
      exhibit.examples = example_members(database, dataset, summary.name);
    }
  }
}

}  // namespace rdfsum
