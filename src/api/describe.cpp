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

bool has_only_description(Dataset& open) {
  return open.state().origin == Origin::profile && has_counted_triples(open, "overview");
}

/// A description of triples that are gone cannot be made again, so it serves wherever no other is
/// asked for.
Request request_or_kept(Dataset& open, const DescribeOptions& options) {
  const bool is_plain = options.summary.empty() && !options.typing && !options.groups &&
                        options.language == DescribeOptions{}.language;
  return request_to_describe(
      open, is_plain && has_only_description(open) ? DescribeOptions{"overview"} : options);
}

DescribeReport find_or_analyse(Dataset& open, const DescribeOptions& options) {
  const auto word = [&, name = open.name()](DescribeReport& report) {
    put_into_words(report, name, options);
  };
  for (;;) {
    const Request request = request_or_kept(open, options);
    const std::optional<SummaryInfo> current = find_current(open, request);
    if (const auto analysis = stored_analysis(open, current); analysis && current) {
      DescribeReport report{
          {analysis->levels.at(analysis->stored).summary, current->method}, {}, analysis};
      word(report);
      return report;
    }
    if (open.access() != Access::read || (current && !open.owned())) {
      return Analyst{open}.describe(request, current, word);
    }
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
  return report;
}

void put_into_words(DescribeReport& report, const std::string& dataset,
                    const DescribeOptions& options) {
  if (options.ontology) {
    const auto explained = std::make_shared<Analysis>(*report.analysis);
    add_ontology(*explained, *options.ontology);
    report.stored.summary = explained->levels.at(explained->stored).summary;
    report.analysis = explained;
  }
  report.description = description_of(*report.analysis, dataset);
}

std::shared_ptr<const Analysis> analyse_dataset(const Database& database,
                                                const std::string& dataset,
                                                const DescribeOptions& options) {
  Dataset open{database, dataset, Access::read};
  const Request request = request_or_kept(open, options);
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
  if (has_only_description(open)) {
    return ClassCounts{stored_analysis(open, find_summary(open, "overview"))};
  }
  open.require_triples("VoID, SHACL or ShEx output");
  const bool has_summary = !summary.empty() || !list_summaries(open).empty();
  const SummaryInfo info = has_summary ? find_summary(open, summary) : SummaryInfo{};
  if (auto stored = has_summary ? stored_analysis(open, info) : nullptr) {
    return ClassCounts{std::move(stored)};
  }
  return ClassCounts{
      std::make_shared<Analysis>(Analyst{open}.count_classes(info.typing, info.language))};
}

}  // namespace rdfsum
