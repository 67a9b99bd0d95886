#include "rdfsum/store/query.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "query/query.hpp"
#include "rdfsum/base/error.hpp"
#include "rdfsum/store/summaries.hpp"
#include "tables/summary_tables.hpp"

namespace rdfsum {
namespace {

std::optional<SummaryInfo> choose_summary(Dataset& dataset, const std::string& name) {
  if (!name.empty()) return find_summary(dataset, name);
  const std::vector<SummaryInfo> all = list_summaries(dataset);
  const auto found = std::find_if(all.rbegin(), all.rend(), [](const SummaryInfo& info) {
    return info.saturated && !info.stale && info.kind.family != Kind::Family::refined;
  });
  return found == all.rend() ? std::nullopt : std::optional{*found};
}

QueryReport check_against(Dataset& dataset, const SummaryInfo& info, std::string_view sparql,
                          const QueryOptions& options) {
  if (info.stale) {
    throw Error{
        fmt::format(
            "the summary {} is stale, so it proves nothing about the triples as they are now",
            info.name),
        "summarize again, or leave out --summary"};
  }
  QueryReport report{read_summary(dataset, info), {}};
  const DatasetState& state = dataset.state();
  const GroupsOf groups_of = [&](const std::string& term) -> GroupsOf::result_type {
    if (state.origin == Origin::profile && !state.profile_partition) return std::nullopt;
    std::vector<Summary::Index> groups;
    for (const Row& row :
         dataset.query("SELECT node FROM summary_members WHERE summary = $1 AND member = $2",
                       {info.name, term})) {
      if (const auto group = find_node(report.summary, row.bytes(0))) groups.push_back(*group);
    }
    return groups;
  };
  report.verdict = check_query(sparql, report.summary, groups_of, options);
  return report;
}

}  // namespace

QueryReport check_query(const Database& database, const std::string& dataset,
                        std::string_view sparql, const std::string& summary, QueryOptions options) {
  Request request{{}, true};
  {
    Dataset open{database, dataset, Access::read};
    options.known_prefixes = open.prefixes();
    const std::optional<SummaryInfo> info = choose_summary(open, summary);
    if (info && open.state().origin != Origin::attached) {
      return check_against(open, *info, sparql, options);
    }
    if (info) {
      request = {info->kind,   info->saturated, info->generic,
                 std::nullopt, std::nullopt,    info->name};
    }
    // A query that will be refused is not worth a summary.
    parse_query(sparql, options);
    if (!info) {
      database.observer.notice(fmt::format(
          "making the summary {}, since there is no current saturated one", summary_name(request)));
    }
  }
  summarize(database, dataset, {request});
  Dataset open{database, dataset, Access::read};
  return check_against(open, find_summary(open, summary_name(request)), sparql, options);
}

}  // namespace rdfsum
