#include "rdfsum/store/describe.hpp"

#include <fmt/core.h>

#include "api/analyst.hpp"
#include "api/upgrade.hpp"
#include "database/storage/analysis_tables.hpp"
#include "database/storage/summary_tables.hpp"
#include "rdfsum/analysis/files.hpp"
#include "rdfsum/base/error.hpp"
#include "rdfsum/store/class_counts.hpp"

namespace rdfsum {
namespace {

/// An attached store may have changed without a word.
std::shared_ptr<const Analysis> stored_analysis(Dataset& dataset,
                                                const std::optional<SummaryInfo>& info) {
  if (!info || info->stale || dataset.state().origin == Origin::attached) return nullptr;
  std::optional<Analysis> analysis = read_analysis(dataset, info->name);
  return analysis ? std::make_shared<Analysis>(std::move(*analysis)) : nullptr;
}

DescribeReport find_or_analyse(Dataset& open, const DescribeOptions& options) {
  for (;;) {
    const Request request = request_to_describe(open, options);
    const std::optional<SummaryInfo> current = find_current(open, request);
    if (const auto analysis = stored_analysis(open, current)) {
      return {{analysis->levels.at(analysis->stored).summary, current->method}, {}, analysis};
    }
    if (open.access() != Access::read || (current && !open.owned()))
      return Analyst{open}.describe(request, current);
    open.reopen(Access::derive);
    upgrade(open);
  }
}

}  // namespace

DescribeReport describe_dataset(const Database& database, const std::string& dataset,
                                const DescribeOptions& options) {
  Dataset open{database, dataset, Access::read};
  DescribeReport report = find_or_analyse(open, options);
  open.commit();
  if (options.ontology) {
    const auto explained = std::make_shared<Analysis>(*report.analysis);
    add_ontology(*explained, *options.ontology);
    report.stored.summary = explained->levels.at(explained->stored).summary;
    report.analysis = explained;
  }
  report.description = description_of(*report.analysis, dataset);
  return report;
}

std::shared_ptr<const Analysis> analyse_dataset(const Database& database,
                                                const std::string& dataset,
                                                const DescribeOptions& options) {
  Dataset open{database, dataset, Access::read};
  const Request request = request_to_describe(open, options);
  if (auto stored = stored_analysis(open, find_current(open, request))) return stored;
  open.require_triples("counting by class");
  return std::make_shared<Analysis>(Analyst{open}.count_classes(request.typing, request.language));
}

Zoom zoom_overview(const Database& database, const std::string& dataset,
                   const std::string& summary) {
  Dataset open{database, dataset, Access::read};
  const SummaryInfo info = find_summary(open, summary);
  if (!has_sizes(info.kind) || info.stale) {
    throw Error{fmt::format("the summary {} is not a current overview", info.name)};
  }
  const auto stored = stored_analysis(open, info);
  return zoom_of(*(stored ? stored : Analyst{open}.describe(request_for(info), info).analysis));
}

ClassCounts count_classes(const Database& database, const std::string& dataset,
                          const std::string& summary) {
  Dataset open{database, dataset, Access::read};
  open.require_triples("VoID, SHACL or ShEx output");
  const bool has_summary = !summary.empty() || !list_summaries(open).empty();
  const SummaryInfo info = has_summary ? find_summary(open, summary) : SummaryInfo{};
  if (auto stored = has_summary ? stored_analysis(open, info) : nullptr)
    return ClassCounts{std::move(stored)};
  return ClassCounts{
      std::make_shared<Analysis>(Analyst{open}.count_classes(info.typing, info.language))};
}

}  // namespace rdfsum
