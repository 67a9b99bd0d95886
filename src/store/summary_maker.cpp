#include "store/summary_maker.hpp"

#include <fmt/core.h>

#include "base/text.hpp"
#include "tables/label_tables.hpp"
#include "tables/member_tables.hpp"
#include "tables/memory_check.hpp"
#include "tables/profile_tables.hpp"
#include "tables/scans/foreign_scan.hpp"
#include "tables/summary_tables.hpp"

namespace rdfsum {
namespace {

/// Empty if there is no profile graph to trust, as for an attached store, which changes behind our
/// back.
Graphs::Read profile_reader(Dataset& dataset, std::optional<ProfiledGraph>& given) {
  const DatasetState& state = dataset.state();
  if (!state.has_current_profiles() || !state.watched || state.origin == Origin::attached) {
    return {};
  }
  return [&] { return given ? std::move(*given) : read_profile_graph(dataset.schema()).graph; };
}

/// A summary's nodes and edges have their text, and the usage of each property at both ends.
std::uint64_t memory_for(const Graph& graph, const Graph& quotient) {
  return 16 * graph.edges().size() + 24 * graph.node_count() + 120 * quotient.edges().size() +
         300 * quotient.node_count();
}

std::uint64_t memory_of(const Summary& summary) {
  return 80 * summary.edges.size() + 200 * summary.nodes.size();
}

}  // namespace

Request request_for(const SummaryInfo& info) {
  return {info.kind, info.saturated, info.generic, std::nullopt, std::nullopt,
          info.name, info.typing,    info.groups,  info.language};
}

SummaryMaker::SummaryMaker(Dataset& dataset, std::optional<ProfiledGraph> profiles)
    : dataset_{&dataset},
      triples_{dataset},
      given_profiles_{std::move(profiles)},
      graphs_{[this] { return scan(); }, profile_reader(dataset, given_profiles_)},
      prefixes_{dataset.prefixes()} {
  if (dataset.state().origin == Origin::profile) graphs_.lack_triples();
}

StoredSummary SummaryMaker::make(const Request& request, const Summary* before) {
  making_ = summary_name(request);
  const LabelSource labels = [&](const Typing& typing, const std::string& language) {
    return refresh_labels(*dataset_, typing, language);
  };
  const SizeCheck check_size = [&](const Graph& graph, const Graph& quotient) {
    check_memory(dataset_->database(),
                 fmt::format("{}, with {},", summary_name(request),
                             counted(std::ssize(quotient.edges()), "edge")),
                 made_bytes_ + memory_for(graph, quotient),
                 "`describe` gives a small summary of any graph");
  };
  Summarized summarized = summarize(graphs_, request, ShortNames{prefixes_}, labels, check_size);
  if (suggested_.empty()) suggested_ = summarized.suggested;
  dataset_->observer().progress("storing " + summary_name(request), 0);
  const Assembled& assembled = summarized.assembled;
  const auto is_group = [&](NodeId part) { return !assembled.groups_of[part].empty(); };
  write_summary(
      *dataset_, request, summarized,
      summarized.from_profiles ? profile_partition() : store_partition(assembled.part_of, is_group),
      before);
  made_bytes_ += memory_of(assembled.summary);
  return {std::move(summarized.assembled.summary), summarized.method};
}

Summarized SummaryMaker::make_in_memory(const Request& request) {
  making_ = summary_name(request);
  Summarized summarized = summarize(graphs_, request, ShortNames{prefixes_});
  if (summarized.from_profiles) {
    summarized.assembled.part_of = compose(*graphs_.profile_of(), summarized.assembled.part_of);
  }
  return summarized;
}

ProfiledGraph SummaryMaker::scan() {
  dataset_->require_triples("making " + making_ + " this way");
  if (store_hides_rows(*dataset_)) {
    dataset_->observer().notice(
        "the store has row security, so this is of the rows that it lets through");
  }
  Graph graph = triples_.scan();
  has_scanned_ = true;
  dataset_->observer().progress("summarizing", std::ssize(graph.edges()));
  return {std::move(graph), triples_.vocabulary()};
}

std::int64_t SummaryMaker::profile_partition() {
  const DatasetState& state = dataset_->state();
  const NodeMap* const profile_of = graphs_.profile_of();
  if (profile_of == nullptr || profiles_stored_) return state.profile_partition.value_or(0);

  const ProfiledGraph& profiles = graphs_.profiles();
  SchemaKeys keys{profiles.graph().node_count()};
  for (const NodeId node : nodes_with(graphs_.triples().roles(), Role::schema)) {
    keys[(*profile_of)[node]] = triples_.keys()[node];
  }
  write_profile_graph(dataset_->schema(), profiles, keys);
  const std::int64_t partition = store_partition(*profile_of, [](NodeId /*part*/) { return true; });
  dataset_->update("profile_revision = $1, profile_partition = $2", {state.revision, partition});
  profiles_stored_ = true;
  return partition;
}

std::int64_t SummaryMaker::store_partition(const NodeMap& part_of,
                                           const std::function<bool(NodeId)>& is_group) {
  const std::int64_t partition = new_partition(*dataset_);
  MemberWriter writer{dataset_->schema(), partition};
  for (const NodeId node : part_of.ids()) {
    const NodeId part = part_of[node];
    if (part != no_id<NodeId> && is_group(part)) {
      writer.add({triples_.keys()[node], static_cast<std::int32_t>(part)});
    }
  }
  writer.finish();
  analyze_members(dataset_->schema());
  return partition;
}

}  // namespace rdfsum
