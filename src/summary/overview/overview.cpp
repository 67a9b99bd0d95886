#include "summary/overview/overview.hpp"

#include <algorithm>
#include <numeric>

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

/// The items, in so many groups.
struct ItemGroups {
  std::vector<Index> group_of;
  std::size_t count = 0;
};

ItemGroups group_items(const Population& population, const Splitting& splitting,
                       const std::vector<std::size_t>& group_of_leaf) {
  ItemGroups groups{{}, std::ranges::max(group_of_leaf) + 1};
  groups.group_of.reserve(population.items.size());
  for (const Item& item : population.items) {
    groups.group_of.push_back(static_cast<Index>(group_of_leaf[splitting.leaf_of(item)]));
  }
  return groups;
}

/// At the size asked for, which becomes `asked`, and at the usual ones that are not near it.
std::vector<ItemGroups> cut_tree(const Population& population, std::optional<std::size_t> groups,
                                 bool all_sizes, std::size_t literal_groups, std::size_t& asked) {
  const std::vector<Example> sample = sample_of(population);
  if (sample.empty()) return {{}};
  const Splitting splitting{population, sample, finest_merged};
  const Merging merging{population, splitting.leaves()};
  std::vector<ItemGroups> cuts;
  if (groups > finest_merged) {
    const Splitting finer{population, sample, *groups};
    std::vector<std::size_t> leaves(finer.leaves().size());
    std::iota(leaves.begin(), leaves.end(), 0);
    cuts.push_back(group_items(population, finer, leaves));
  } else {
    cuts.push_back(
        group_items(population, splitting, merging.cut(groups.value_or(merging.usual_size()))));
  }
  const std::size_t own = cuts.front().count + literal_groups;
  for (const std::size_t size : {4U, 9U, 18U, 50U, 120U}) {
    const bool smaller = 3 * size <= 2 * own;
    const bool larger = 2 * size >= 3 * own && cuts.back().count < splitting.leaves().size();
    if (!all_sizes || (!smaller && !larger)) continue;
    cuts.insert(smaller ? cuts.end() - 1 : cuts.end(),
                group_items(population, splitting, merging.cut(size)));
    asked += smaller ? 1 : 0;
  }
  return cuts;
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

Overview overview(const ProfiledGraph& graph, std::optional<std::int64_t> groups,
                  const Names& names, bool all_sizes) {
  const Taxonomy taxonomy{graph};
  const Population population = population_of(graph, taxonomy);
  const auto is_value = [&](NodeId node) {
    return graph.graph().is_literal(node) && graph.roles()[node] != Role::absent;
  };
  std::size_t literal_groups = 0;
  for (const NodeId node : graph.graph().nodes()) literal_groups |= is_value(node) ? 1U : 0U;
  std::size_t asked = 0;
  const std::vector<ItemGroups> sizes =
      cut_tree(population, groups, all_sizes, literal_groups, asked);

  const auto& [group_of_item, count] = sizes.back();
  std::vector<GroupFacts> facts(count);
  for (std::size_t i = 0; i < group_of_item.size(); ++i) {
    if (population.items[i].size > 0) facts[group_of_item[i]].items.push_back(&population.items[i]);
  }
  NodeMap group_of{graph.graph().node_count(), no_id<NodeId>};
  for (const NodeId node : group_of.ids()) {
    if (const ItemId item = population.item_of[node]; item != no_item) {
      group_of[node] = id_at<NodeId>(group_of_item[item]);
    } else if (is_value(node)) {
      group_of[node] = id_at<NodeId>(count);
    }
  }
  const std::size_t all = count + literal_groups;
  Summary summary = Builder{graph, group_of, all}.build(facts);
  const std::vector<GroupName> finest = name_groups(facts, population, graph, taxonomy, names);
  for (std::size_t group = 0; group < all; ++group) {
    summary.nodes[group].term = finest[group].term;
    summary.nodes[group].label = finest[group].label;
  }
  const auto itself = [&](const auto& add) {
    for (const Index group : IdRange<Index>{all}) add(id_at<NodeId>(group), group);
  };
  Overview result{{std::move(summary), std::move(group_of), {all, itself}}, {}, asked};
  tidy(result.finest);

  for (const ItemGroups& size : std::span{sizes}.first(all_sizes ? sizes.size() : 0)) {
    std::vector<std::size_t> parents(count + 1, size.count);
    for (std::size_t i = 0; i < group_of_item.size(); ++i)
      parents[group_of_item[i]] = size.group_of[i];
    std::vector<GroupFacts> joined(size.count);
    for (std::size_t group = 0; group < count; ++group) joined[parents[group]] += facts[group];
    const std::vector<GroupName> named =
        size.count == count ? finest : name_groups(joined, population, graph, taxonomy, names);
    Cut& cut = result.cuts.emplace_back();
    for (std::size_t group = 0; group < all; ++group)
      cut.emplace(finest[group].term, named[parents[group]]);
  }
  return result;
}

}  // namespace rdfsum
