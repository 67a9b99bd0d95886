#include <fmt/core.h>

#include <array>

#include "analysis/totals.hpp"
#include "api/gather.hpp"
#include "api/summary_maker.hpp"
#include "database/storage/label_tables.hpp"
#include "database/storage/profile_tables.hpp"
#include "database/storage/summary_tables.hpp"
#include "rdfsum/base/error.hpp"
#include "rdfsum/store/describe.hpp"

namespace rdfsum {
namespace {

using Index = Summary::Index;
using Groups = IdVector<NodeId, Index>;

/// The stored size, and the usual ones that are not near it. The stored one has no value, since it
/// is made as it was asked for.
std::vector<std::optional<std::int64_t>> sizes_around(std::int64_t stored) {
  std::vector<std::optional<std::int64_t>> sizes;
  const std::array<std::int64_t, 5> usual{4, 9, 18, 50, 120};
  for (const std::int64_t size : usual) {
    if (3 * size <= 2 * stored) sizes.emplace_back(size);
  }
  sizes.emplace_back();
  for (const std::int64_t size : usual) {
    if (2 * size >= 3 * stored) sizes.emplace_back(size);
  }
  return sizes;
}

/// By the nodes of the triples or, where none were read, of the profile graph.
Groups groups_by_node(const Summarized& made, const Graphs& graphs) {
  const Assembled& assembled = made.assembled;
  const NodeMap part_of = made.from_profiles && graphs.profile_of() != nullptr
                              ? compose(*graphs.profile_of(), assembled.part_of)
                              : assembled.part_of;
  Groups groups{part_of.size(), no_id<Index>};
  for (const NodeId node : part_of.ids()) {
    if (part_of[node] != no_id<NodeId>) groups[node] = assembled.groups_of[part_of[node]].front();
  }
  return groups;
}

}  // namespace

Zoom zoom_overview(const Database& database, const std::string& dataset,
                   const std::string& summary) {
  Dataset open{database, dataset, Access::read};
  const SummaryInfo info = find_summary(open, summary);
  if (!has_sizes(info.kind) || info.stale) {
    throw Error{fmt::format("the summary {} is not a current overview", info.name)};
  }
  const bool has_triples = open.state().origin != Origin::profile;
  StoredGraph stored{open};
  const Graphs::Read read_profiles = [&] { return read_profile_graph(open.schema()).graph; };
  Graphs graphs{[&] {
                  open.require_triples("this overview");
                  return ProfiledGraph{stored.scan(), stored.vocabulary()};
                },
                has_triples ? Graphs::Read{} : read_profiles};
  const ShortNames names{open.prefixes()};
  // `labels` may be in another language, and a reader cannot change that.
  std::vector<std::string> named;
  for (const auto& entry : read_labels(open)) named.push_back(entry.first);
  const Labels labels = find_labels(open, named, info.language);

  Zoom zoom;
  Groups before;
  for (const std::optional<std::int64_t> size : sizes_around(info.nodes)) {
    Request request = request_for(info);
    if (size) request.groups = size;
    Summarized made = summarize(graphs, request, names,
                                [&](const Typing&, const std::string&) { return Labels{labels}; });
    Groups groups = groups_by_node(made, graphs);
    Zoom::Level level{std::move(made.assembled.summary), {}};
    if (!zoom.levels.empty() &&
        count_groups(zoom.levels.back().summary) == count_groups(level.summary)) {
      break;
    }
    for (const NodeId node : before.ids()) {
      if (before[node] != no_id<Index>) level.parents.emplace(groups[node], before[node]);
    }
    level.statistics =
        has_triples ? gather_for(stored, graphs.triples().graph(), level.summary, groups).statistics
                    : statistics_by_usage(level.summary);
    zoom.labels.merge(label_examples(open, level.statistics, info.language));
    if (!size) zoom.stored = zoom.levels.size();
    zoom.levels.push_back(std::move(level));
    before = std::move(groups);
  }
  return zoom;
}

}  // namespace rdfsum
