#include "rdfsum/store/describe.hpp"

#include "analysis/oddities.hpp"
#include "api/gather.hpp"
#include "api/summary_maker.hpp"
#include "api/upgrade.hpp"
#include "base/text.hpp"
#include "database/storage/label_tables.hpp"
#include "database/storage/profile_tables.hpp"
#include "database/storage/statistics_tables.hpp"
#include "database/storage/summary_tables.hpp"
#include "rdfsum/base/error.hpp"
#include "summary/plan/typing.hpp"
#include "summary/plan/typing_rewrite.hpp"

namespace rdfsum {
namespace {

Typing typing_of_profiles(Dataset& dataset) {
  const std::vector<std::string> terms{wikidata_typing.begin(), wikidata_typing.end()};
  PropertyCounts used;
  for (const Row& row : dataset.query(
           "SELECT term FROM {schema}.dictionary WHERE term = ANY ($1::text[])", {terms})) {
    used[row.text(0)] = 1;
  }
  const Typing typing = wikibase_typing(used, Names{ShortNames{}, {}});
  return !typing.empty() && keeps(read_profile_graph(dataset.schema()).graph, typing) ? typing
                                                                                      : Typing{};
}

Typing expert_typing(Dataset& dataset) {
  if (dataset.state().origin == Origin::profile) return typing_of_profiles(dataset);
  Labels labels = read_labels(dataset);
  std::vector<std::string> candidates{wikidata_typing.begin(), wikidata_typing.end()};
  for (const auto& entry : labels) {
    if (is_wikibase_claim(entry.first)) candidates.push_back(entry.first);
  }
  // They are known by their English labels, whichever language `labels` is in.
  labels = find_labels(dataset, candidates, "en");
  PropertyCounts used;
  for (const std::string& term : used_properties(dataset, candidates)) used[term] = 1;
  return wikibase_typing(used, Names{ShortNames{}, std::move(labels)});
}

Request wanted_summary(Dataset& dataset, const DescribeOptions& options) {
  if (!options.summary.empty()) {
    const SummaryInfo info = find_summary(dataset, options.summary);
    if (info.kind.family != Kind::Family::refined) return request_for(info);
    throw Error{"a refined summary has a node in several groups, so it cannot be described",
                "use another kind"};
  }
  Request request{{Kind::Family::overview}};
  request.typing = options.typing ? typing_terms(*options.typing, ShortNames{dataset.prefixes()})
                                  : expert_typing(dataset);
  request.groups = options.groups;
  request.language = lower_case(options.language);
  check(request);
  return request;
}

/// The stored summary, if it is what the request would make now.
std::optional<StoredSummary> find_current(Dataset& dataset, const Request& request) {
  if (dataset.state().origin == Origin::attached) return std::nullopt;
  for (const SummaryInfo& info : list_summaries(dataset)) {
    if (info.name == summary_name(request) && !info.stale && info.kind == request.kind &&
        info.saturated == request.saturate && info.typing == request.typing &&
        info.groups == request.groups && info.language == request.language) {
      return StoredSummary{read_summary(dataset, info), info.method};
    }
  }
  return std::nullopt;
}

std::optional<Statistics> find_statistics(Dataset& dataset, const Summary& summary) {
  if (dataset.state().origin == Origin::profile) return statistics_by_usage(summary);
  return read_statistics(dataset, summary);
}

Statistics count_statistics(Dataset& dataset, const Summary& summary) {
  StoredGraph stored{dataset};
  const Graph graph = stored.scan();
  Gathered gathered = gather_for(dataset, stored, graph, summary);
  gathered.statistics.scheme_twins = count_scheme_twins(dataset);
  if (dataset.access() != Access::read) {
    std::vector<std::int64_t> ids;
    for (const NodeId node : gathered.ill_formed) ids.push_back(stored.keys()[node]);
    write_statistics(dataset, summary.name, gathered.statistics, ids);
  }
  return std::move(gathered.statistics);
}

Description describe_summary(Dataset& dataset, const Summary& summary, Statistics statistics,
                             const std::string& language) {
  const ShortNames names{dataset.prefixes()};
  const TermUses uses = uses_of(summary, statistics);
  Description description{totals_of(summary, uses),
                          vocabularies_of(summary, uses, names),
                          std::move(statistics),
                          {},
                          {}};
  if (dataset.state().origin == Origin::profile) return description;
  description.oddities =
      find_oddities({summary, description.statistics, uses, read_declared_terms(dataset), names,
                     dataset.schema().name()});
  description.labels = label_examples(dataset, description.statistics, language);
  return description;
}

}  // namespace

DescribeReport describe_dataset(const Database& database, const std::string& dataset,
                                const DescribeOptions& options) {
  Dataset open{database, dataset, Access::read};
  Request request = wanted_summary(open, options);
  std::optional<StoredSummary> stored = find_current(open, request);
  std::optional<Statistics> statistics =
      stored ? find_statistics(open, stored->summary) : std::nullopt;
  if (!stored || (!statistics && open.owned())) {
    open.reopen(Access::derive);
    upgrade(open);
    request = wanted_summary(open, options);
    stored = find_current(open, request);
    if (!stored) {
      stored = SummaryMaker{open}.make(request);
      tidy_summaries(open);
    }
    statistics = find_statistics(open, stored->summary);
  }
  if (!statistics) statistics = count_statistics(open, stored->summary);
  Description description =
      describe_summary(open, stored->summary, std::move(*statistics), request.language);
  open.commit();
  return {std::move(*stored), std::move(description)};
}

}  // namespace rdfsum
