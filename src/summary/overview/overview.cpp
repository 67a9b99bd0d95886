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

/// For each item.
std::vector<Index> leaves_of(const Population& population, const Splitting& splitting) {
  std::vector<Index> leaves;
  leaves.reserve(population.items.size());
  for (const Item& item : population.items) {
    leaves.push_back(static_cast<Index>(splitting.leaf_of(item)));
  }
  return leaves;
}

ItemGroups group_items(std::vector<Index> leaves, const std::vector<std::size_t>& group_of_leaf) {
  for (Index& leaf : leaves) leaf = static_cast<Index>(group_of_leaf[leaf]);
  return {std::move(leaves), std::ranges::max(group_of_leaf) + 1};
}

/// At the size asked for, which becomes `asked`, and at the usual ones that are not near it.
std::vector<ItemGroups> cut_tree(const Population& population, std::optional<std::size_t> groups,
                                 bool all_sizes, std::size_t literal_groups, std::size_t& asked) {
  ItemCopies copies;
  const std::vector<Example> sample = sample_of(population, copies);
  if (sample.empty()) return {{}};
  const Splitting splitting{population, sample, finest_merged};
  const Merging merging{population, splitting.leaves()};
  const std::vector<Index> leaves = leaves_of(population, splitting);
  std::vector<ItemGroups> cuts;
  if (groups && *groups > finest_merged) {
    const Splitting finer{population, sample, *groups};
    cuts.push_back({leaves_of(population, finer), finer.leaves().size()});
  } else {
    cuts.push_back(group_items(leaves, merging.cut(groups.value_or(merging.usual_size()))));
  }
  const std::size_t own = cuts.front().count + literal_groups;
  for (const std::size_t size : {4U, 9U, 18U, 50U, 120U}) {
    const bool smaller = 3 * size <= 2 * own;
    const bool larger = 2 * size >= 3 * own && cuts.back().count < splitting.leaves().size();
    if (!all_sizes || (!smaller && !larger)) continue;
    cuts.insert(smaller ? cuts.end() - 1 : cuts.end(), group_items(leaves, merging.cut(size)));
    asked += smaller ? 1 : 0;
  }
  return cuts;
}

void count_features(std::vector<GroupFacts>& facts, const Population& population) {
  std::vector<Count> having(population.features.size());
  for (GroupFacts& group : facts) {
    std::vector<FeatureId> present;
    for (const Item* const item : group.items) {
      for (const FeatureId feature : item->features) {
        if (having[feature] == 0) present.push_back(feature);
        having[feature] += item->size;
      }
    }
    for (const FeatureId feature : present) {
      group.features[feature] = std::exchange(having[feature], 0);
    }
  }
}

/// Makes the summary whose first nodes are the groups. That of the literals is the last of those.
class Builder {
 public:
  Builder(const ProfiledGraph& graph, const NodeMap& group_of, std::size_t groups)
      : graph_{&graph},
        group_of_{&group_of},
        groups_{groups},
        positions_{graph.graph().node_count(), no_id<Index>} {
    summary_.kind.family = Kind::Family::overview;
    summary_.nodes.resize(groups, {{}, {}, false, 0});
  }

  Summary build(std::vector<GroupFacts>& facts) {
    add_edges();
    add_members(facts);
    add_usage(false);
    add_usage(true);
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
    Index& known = properties_[node];
    if (known != no_id<Index>) return known;
    const std::string term{without_position(graph_->vocabulary()[node])};
    if (term == graph_->vocabulary()[node]) return known = position(node);
    if (!member_) {
      const NodeSet named = graph_->vocabulary().find(std::span{&term, 1});
      member_ = named.empty() ? static_cast<Index>(summary_.nodes.size()) : position(named.front());
      if (named.empty()) summary_.nodes.push_back({term, {}, true});
    }
    return known = *member_;
  }

  void add_edges() {
    const Graph& graph = graph_->graph();
    // Group by group, the counter stays small.
    struct Arc {
      NodeId property, object;
      std::uint32_t edge;
    };
    const Buckets<NodeId, Arc> arcs{groups_, [&](const auto& add) {
                                      for (std::uint32_t i = 0;
                                           const auto [s, p, o] : graph.edges()) {
                                        add((*group_of_)[s], Arc{p, (*group_of_)[o], i++});
                                      }
                                    }};
    for (const NodeId group : IdRange<NodeId>{arcs.id_count()}) {
      EdgeCounter counter;
      for (const auto [p, o, i] : arcs[group]) {
        counter.add({group, id_at<NodeId>(property_position(p)), o}, graph.count(i),
                    graph.is_implied(i));
      }
      counter.for_each([&](Edge edge, Count count, bool implied) {
        summary_.edges.push_back(
            {static_cast<Index>(edge.s), static_cast<Index>(edge.p), static_cast<Index>(edge.o),
             count == unknown_count ? std::nullopt : std::optional{count}, implied});
      });
    }
  }

  void add_members(std::vector<GroupFacts>& facts) {
    for (const NodeId node : group_of_->ids()) {
      if ((*group_of_)[node] == no_id<NodeId>) continue;
      const std::size_t group = index_of((*group_of_)[node]);
      const auto [size, literals] = graph_->graph().weight(node);
      summary_.nodes[group].size += size;
      summary_.nodes[group].literals += literals;
      for (const NodeId type : graph_->sets()[graph_->profile(node).types]) {
        facts.at(group).classes[type] += size;
      }
    }
    for (const Index group : IdRange<Index>{facts.size()}) {
      facts[group].size = summary_.nodes[group].size;
      for (const auto& [type, size] : facts[group].classes) {
        summary_.classes.push_back({group, position(type), size});
      }
    }
  }

  void add_usage(bool incoming) {
    const Buckets<NodeId, std::pair<Index, NodeId>> uses{
        groups_, [&](const auto& add) {
          for (const NodeId node : group_of_->ids()) {
            const Profile& profile = graph_->profile(node);
            bool has_member = false;
            for (const NodeId property :
                 graph_->sets()[incoming ? profile.incoming : profile.outgoing]) {
              const Index at = property_position(property);
              if (at != member_ || !std::exchange(has_member, true)) {
                add((*group_of_)[node], {at, node});
              }
            }
          }
        }};
    std::vector<Count> having(summary_.nodes.size());
    for (const Index group : IdRange<Index>{groups_}) {
      const std::size_t first = summary_.usage.size();
      for (const auto& [property, node] : uses[id_at<NodeId>(group)]) {
        if (having[property] == 0) summary_.usage.push_back({group, property, incoming, 0});
        having[property] += graph_->graph().weight(node).size;
      }
      for (Summary::Usage& usage : std::span{summary_.usage}.subspan(first)) {
        usage.members = std::exchange(having[usage.property], 0);
      }
    }
  }

  const ProfiledGraph* graph_;
  const NodeMap* group_of_;
  std::size_t groups_;
  Summary summary_;
  IdVector<NodeId, Index> positions_;
  IdVector<NodeId, Index> properties_ = positions_;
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
  std::vector<ItemCopies> copies(count);
  for (std::size_t i = 0; i < group_of_item.size(); ++i) {
    const Index group = group_of_item[i];
    if (population.items[i].size > 0) {
      facts[group].items.push_back(copies[group].add(population.items[i]));
    }
  }
  count_features(facts, population);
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
    for (std::size_t i = 0; i < group_of_item.size(); ++i) {
      parents[group_of_item[i]] = size.group_of[i];
    }
    std::vector<GroupFacts> joined(size.count);
    for (std::size_t group = 0; group < count; ++group) joined[parents[group]] += facts[group];
    const std::vector<GroupName> named =
        size.count == count ? finest : name_groups(joined, population, graph, taxonomy, names);
    Cut& cut = result.cuts.emplace_back();
    for (std::size_t group = 0; group < all; ++group) {
      cut.emplace(finest[group].term, named[parents[group]]);
    }
  }
  return result;
}

}  // namespace rdfsum
