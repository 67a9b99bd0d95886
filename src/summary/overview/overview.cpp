#include "summary/overview/overview.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "base/digest.hpp"
#include "summary/graph/edge_counter.hpp"
#include "summary/kinds/tidy.hpp"
#include "summary/overview/merging.hpp"
#include "summary/overview/structures.hpp"
#include "summary/overview/titles.hpp"

namespace rdfsum {
namespace {

using Index = Summary::Index;

/// Merging starts from so many groups. An overview with more is the splitting alone.
constexpr std::size_t finest_merged = 400;

/// The group of each item, and the number of groups.
std::pair<std::vector<Index>, std::size_t> group_items(const Population& population,
                                                       std::optional<std::size_t> groups) {
  std::vector<Example> sample = sample_of(population);
  if (sample.empty()) return {};
  const Splitting splitting{population, std::move(sample),
                            std::max(finest_merged, groups.value_or(0))};
  const std::vector<std::size_t> group_of_leaf = merge(population, splitting.leaves(), groups);
  std::vector<Index> group_of;
  group_of.reserve(population.items.size());
  for (const Item& item : population.items) {
    group_of.push_back(static_cast<Index>(group_of_leaf[splitting.leaf_of(item)]));
  }
  return {std::move(group_of), *std::max_element(group_of_leaf.begin(), group_of_leaf.end()) + 1};
}

/// Makes the summary whose first nodes are the groups. That of the literals is the last of those.
class Builder {
 public:
  Builder(const ProfiledGraph& graph, const NodeMap& group_of, std::size_t groups)
      : graph_{&graph}, group_of_{&group_of}, positions_{graph.graph().node_count(), no_id<Index>} {
    summary_.kind.family = Kind::Family::overview;
    summary_.nodes.resize(groups, {{}, {}, false, 0});
  }

  Summary build(std::vector<GroupFacts>& facts) {
    const Buckets<NodeId, NodeId> members{summary_.nodes.size(), [&](const auto& add) {
                                            for (const NodeId node : group_of_->ids()) {
                                              if ((*group_of_)[node] != no_id<NodeId>) {
                                                add((*group_of_)[node], node);
                                              }
                                            }
                                          }};
    add_edges();
    for (const Index group : IdRange<Index>{members.id_count()}) {
      GroupFacts of_literals;
      add_members(group, members[id_at<NodeId>(group)],
                  group < facts.size() ? facts[group] : of_literals);
    }
    return std::move(summary_);
  }

 private:
  Index position(NodeId node) {
    if (positions_[node] != no_id<Index>) return positions_[node];
    const std::string& term = graph_->vocabulary()[node];
    positions_[node] = static_cast<Index>(summary_.nodes.size());
    summary_.nodes.push_back({term, {}, true, 1, graph_->graph().weight(node).literals});
    return positions_[node];
  }

  /// rdf:_1, rdf:_2 and rdfs:member share one.
  Index property_position(NodeId node) {
    auto [entry, fresh] = properties_.try_emplace(node);
    if (!fresh) return entry->second;
    const std::string term{without_position(graph_->vocabulary()[node])};
    if (term == graph_->vocabulary()[node]) return entry.value() = position(node);
    if (!member_) {
      const NodeSet known = graph_->vocabulary().find(std::span{&term, 1});
      member_ = known.empty() ? static_cast<Index>(summary_.nodes.size()) : position(known.front());
      if (known.empty()) summary_.nodes.push_back({term, {}, true});
    }
    return entry.value() = *member_;
  }

  void add_edges() {
    const Graph& graph = graph_->graph();
    EdgeCounter counter;
    for (std::size_t i = 0; i < graph.edges().size(); ++i) {
      const auto [s, p, o] = graph.edges()[i];
      counter.add({(*group_of_)[s], id_at<NodeId>(property_position(p)), (*group_of_)[o]},
                  graph.count(i), graph.is_implied(i));
    }
    Graph sums;
    counter.write_to(sums);
    for (std::size_t i = 0; i < sums.edges().size(); ++i) {
      const auto [s, p, o] = sums.edges()[i];
      summary_.edges.push_back(
          {static_cast<Index>(s), static_cast<Index>(p), static_cast<Index>(o),
           sums.count(i) == unknown_count ? std::nullopt : std::optional{sums.count(i)},
           sums.is_implied(i)});
    }
  }

  void add_members(Index group, std::span<const NodeId> members, GroupFacts& facts) {
    Weight weight{0, 0};
    // Many members share a set, so each set is gone through once.
    std::array<tsl::robin_map<SetId, Count, IdHash>, 3> sets;
    for (const NodeId node : members) {
      const Weight own = graph_->graph().weight(node);
      const Profile& profile = graph_->profile(node);
      weight += own;
      sets[0][profile.outgoing] += own.size;
      sets[1][profile.incoming] += own.size;
      sets[2][profile.types] += own.size;
    }
    summary_.nodes[group].size = facts.size = weight.size;
    summary_.nodes[group].literals = weight.literals;
    for (const bool incoming : {false, true}) {
      tsl::robin_map<Index, Count, IdHash> usage;
      for (const auto& [set, size] : sets.at(incoming ? 1 : 0)) {
        bool has_member = false;
        for (const NodeId property : graph_->sets()[set]) {
          const Index at = property_position(property);
          if (at != member_ || !std::exchange(has_member, true)) usage[at] += size;
        }
      }
      for (const auto& [property, size] : usage) {
        summary_.usage.push_back({group, property, incoming, size});
      }
    }
    for (const auto& [set, size] : sets[2]) {
      for (const NodeId type : graph_->sets()[set]) facts.classes[type] += size;
    }
    for (const auto& [type, size] : facts.classes) {
      summary_.classes.push_back({group, position(type), size});
    }
  }

  const ProfiledGraph* graph_;
  const NodeMap* group_of_;
  Summary summary_;
  IdVector<NodeId, Index> positions_;
  tsl::robin_map<NodeId, Index, IdHash> properties_;
  std::optional<Index> member_;
};

}  // namespace

Assembled overview(const ProfiledGraph& graph, std::optional<std::int64_t> groups,
                   const Names& names) {
  const Taxonomy taxonomy{graph};
  const Population population = population_of(graph, taxonomy);
  const auto [group_of_item, count] = group_items(population, groups);

  std::vector<GroupFacts> facts(count);
  for (std::size_t i = 0; i < group_of_item.size(); ++i) {
    if (population.items[i].size > 0) facts[group_of_item[i]].items.push_back(&population.items[i]);
  }
  NodeMap group_of{graph.graph().node_count(), no_id<NodeId>};
  bool has_literals = false;
  for (const NodeId node : group_of.ids()) {
    if (const ItemId item = population.item_of[node]; item != no_item) {
      group_of[node] = id_at<NodeId>(group_of_item[item]);
    } else if (graph.graph().is_literal(node) && graph.roles()[node] != Role::absent) {
      group_of[node] = id_at<NodeId>(count);
      has_literals = true;
    }
  }

  const std::size_t all = count + (has_literals ? 1 : 0);
  Summary summary = Builder{graph, group_of, all}.build(facts);
  std::vector<Title> titles = titles_of(facts, population, graph, taxonomy, names);
  titles.push_back({"literals", "literals"});
  for (std::size_t group = 0; group < all; ++group) {
    summary.nodes[group].term =
        fmt::format("<urn:rdfsum:overview:{}>", to_hex(digest(titles[group].identity)));
    summary.nodes[group].label = std::move(titles[group].text);
  }
  const auto itself = [&](const auto& add) {
    for (const Index group : IdRange<Index>{all}) add(id_at<NodeId>(group), group);
  };
  Assembled assembled{std::move(summary), std::move(group_of), {all, itself}};
  tidy(assembled);
  return assembled;
}

}  // namespace rdfsum
