#include "summary/overview/features.hpp"

#include <algorithm>
#include <array>
#include <map>

#include "summary/overview/structures.hpp"

namespace rdfsum {
namespace {

using Form = Feature::Form;

constexpr std::string_view other_classes = "instances of rare or unnamed classes";

/// Which built-ins a node has: a bit for each, outgoing and then incoming. The last says that the
/// node is in any edge.
using Marks = std::uint16_t;
constexpr Marks is_node = 1U << 15U;

constexpr Marks mark(NodeId property, bool incoming) {
  if (!is_builtin(property)) return is_node;
  return static_cast<Marks>(is_node | 1U << (2 * index_of(property) + (incoming ? 1U : 0U)));
}

/// Numbers the features that a graph's nodes can have, and lists those of a node.
class Catalogue {
 public:
  Catalogue(const ProfiledGraph& graph, const Taxonomy& taxonomy, const NodeSet& properties)
      : graph_{&graph}, taxonomy_{&taxonomy} {
    ids_[{Form::typed, ""}];
    ids_[{Form::structure, std::string{other_classes}}];
    for (const NodeId type : taxonomy.main_classes()) ids_[{Form::type, graph.vocabulary()[type]}];
    for (const bool numbered : {false, true}) {
      for (const NodeId property : properties) {
        for (const bool incoming : {false, true}) {
          const PropertyFeatures use = use_of(property, incoming);
          if (numbered) uses_[{property, incoming}] = use;
        }
      }
      FeatureId next = 0;
      for (auto& entry : ids_) entry.second = next++;
    }
    for (const NodeId type : taxonomy.main_classes()) {
      of_class_[type] = ids_[{Form::type, graph.vocabulary()[type]}];
    }
    other_ = ids_[{Form::structure, std::string{other_classes}}];
  }

  void describe(Population& population) const {
    for (const auto& entry : ids_) population.features.push_back(entry.first);
    population.classes.resize(of_class_.size());
    for (const auto& [type, id] : of_class_) population.classes[id] = type;
  }

  /// In any order, and with repeats. They pose as nodes, for a SetPool.
  void list(const Profile& profile, Marks marks, NodeSet& features) const {
    const auto add = [&](FeatureId id) { features.push_back(id_at<NodeId>(id)); };
    bool has_class = false;
    for (const NodeId type : graph_->sets()[profile.types]) {
      has_class = has_class || !says_nothing(graph_->vocabulary()[type]);
      for (const NodeId above : taxonomy_->main_above(type)) add(of_class_.at(above));
    }
    const bool classified = !features.empty();
    PropertyFeatures best;
    const auto add_use = [&](NodeId property, bool incoming) {
      const PropertyFeatures& use = uses_.at({property, incoming});
      add(use.feature);
      if (use.rank < best.rank) best = use;
    };
    for (const NodeId property : graph_->sets()[profile.outgoing]) add_use(property, false);
    for (const NodeId property : graph_->sets()[profile.incoming]) add_use(property, true);
    for (const NodeId property : IdRange<NodeId>{builtin::terms.size()}) {
      for (const bool incoming : {false, true}) {
        const Marks wanted = mark(property, incoming);
        if ((marks & wanted) == wanted && (incoming || property != builtin::type)) {
          add_use(property, incoming);
        }
      }
    }
    const bool structured = best.rank != PropertyFeatures{}.rank;
    if (!classified && (structured || has_class)) add(structured ? best.structure : other_);
    if (classified || structured || has_class) add(static_cast<FeatureId>(ids_.size() - 1));
  }

 private:
  struct PropertyFeatures {
    FeatureId feature = 0;
    FeatureId structure = 0;
    std::size_t rank = std::numeric_limits<std::size_t>::max();
  };

  PropertyFeatures use_of(NodeId property, bool incoming) {
    const std::string_view family = family_of(graph_->vocabulary()[property]);
    PropertyFeatures use{ids_[{incoming ? Form::incoming : Form::outgoing, std::string{family}}]};
    if (const auto structure = structure_of(family, incoming)) {
      use.structure = ids_[{Form::structure, std::string{structure->name}}];
      use.rank = structure->rank;
    }
    return use;
  }

  const ProfiledGraph* graph_;
  const Taxonomy* taxonomy_;
  std::map<Feature, FeatureId> ids_;
  tsl::robin_map<std::pair<NodeId, bool>, PropertyFeatures, IdHash> uses_;
  tsl::robin_map<NodeId, FeatureId, IdHash> of_class_;
  FeatureId other_ = 0;
};

struct MarkedProfileHash {
  std::size_t operator()(const std::pair<Profile, Marks>& key) const {
    return hash_ids(ProfileHash{}(key.first), key.second);
  }
};

}  // namespace

Population population_of(const ProfiledGraph& graph, const Taxonomy& taxonomy) {
  const Graph& edges = graph.graph();
  IdVector<NodeId, Marks> marks{edges.node_count()};
  IdVector<NodeId, bool> used{edges.node_count()};
  IdVector<NodeId, Count> instances{edges.node_count()};
  NodeSet properties;
  for (const auto [s, p, o] : edges.edges()) {
    marks[s] |= mark(p, false);
    marks[o] |= mark(p, true);
    if (p == builtin::type) instances[o] += edges.weight(s).size;
    if (!used[p]) used[properties.emplace_back(p)] = true;
  }
  const Catalogue catalogue{graph, taxonomy, properties};
  Population population;
  catalogue.describe(population);
  population.item_of.resize(edges.node_count(), no_item);

  SetPool sets;
  std::vector<Count> sizes;
  tsl::robin_map<std::pair<Profile, Marks>, SetId, MarkedProfileHash> known;
  NodeSet features;
  for (const NodeId node : edges.nodes()) {
    if (marks[node] == 0 || edges.is_literal(node)) continue;
    // It only saves time, and in an irregular graph it saves none.
    if (constexpr std::size_t most_known = 50'000; known.size() > most_known) known.clear();
    auto [entry, fresh] = known.try_emplace({graph.profile(node), marks[node]});
    if (fresh) {
      features.clear();
      catalogue.list(graph.profile(node), marks[node], features);
      entry.value() = sets.intern(features);
      sizes.resize(sets.size());
    }
    population.item_of[node] = static_cast<ItemId>(entry->second);
    sizes[index_of(entry->second)] += edges.weight(node).size;
  }

  std::size_t stored = 0;
  for (const SetId set : IdRange<SetId>{sizes.size()}) stored += sets[set].size();
  population.storage.reserve(stored);
  population.items.reserve(sizes.size());
  for (const SetId set : IdRange<SetId>{sizes.size()}) {
    for (const NodeId feature : sets[set]) {
      population.storage.push_back(static_cast<FeatureId>(feature));
    }
  }
  population.totals.resize(population.features.size());
  std::span<const FeatureId> rest = population.storage;
  for (const SetId set : IdRange<SetId>{sizes.size()}) {
    const Item& item =
        population.items.emplace_back(Item{rest.first(sets[set].size()), sizes[index_of(set)]});
    rest = rest.subspan(item.features.size());
    for (const FeatureId feature : item.features) population.totals[feature] += item.size;
  }
  for (const NodeId type : population.classes) population.stated.push_back(instances[type]);
  return population;
}

}  // namespace rdfsum
