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
    places_.resize(properties.empty() ? 0 : index_of(std::ranges::max(properties)) + 1);
    for (std::uint32_t place = 0; const NodeId property : properties) places_[property] = place++;
    for (const bool numbered : {false, true}) {
      for (const NodeId property : properties) {
        for (const bool incoming : {false, true}) {
          const PropertyFeatures use = use_of(property, incoming);
          if (numbered) uses_.push_back(use);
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

  /// In any order, and with repeats.
  void list(const Profile& profile, Marks marks, std::vector<FeatureId>& features) const {
    const auto add = [&](FeatureId id) { features.push_back(id); };
    for (const NodeId type : graph_->sets()[profile.types]) {
      for (const NodeId above : taxonomy_->main_above(type)) add(of_class_.at(above));
    }
    const bool classified = !features.empty();
    const bool has_class =
        classified || std::ranges::any_of(graph_->sets()[profile.types], [&](NodeId type) {
          return !says_nothing(graph_->vocabulary()[type]);
        });
    PropertyFeatures best;
    const auto add_use = [&](NodeId property, bool incoming) {
      const PropertyFeatures& use = uses_[2 * std::size_t{places_[property]} + (incoming ? 1 : 0)];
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
    if (structured || has_class) add(static_cast<FeatureId>(ids_.size() - 1));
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
  /// For each property in its place, as an outgoing and then as an incoming one.
  std::vector<PropertyFeatures> uses_;
  IdVector<NodeId, std::uint32_t> places_;
  tsl::robin_map<NodeId, FeatureId, IdHash> of_class_;
  FeatureId other_ = 0;
};

}  // namespace

Population population_of(const ProfiledGraph& graph, const Taxonomy& taxonomy) {
  const Graph& edges = graph.graph();
  IdVector<NodeId, Marks> marks{edges.node_count()};
  IdVector<NodeId, bool> used{edges.node_count()};
  tsl::robin_map<NodeId, Count, IdHash> instances;
  Population population;
  for (const auto [s, p, o] : edges.edges()) {
    marks[s] |= mark(p, false);
    if (!edges.is_literal(o)) marks[o] |= mark(p, true);
    if (p == builtin::type) instances[o] += edges.weight(s).size;
    if (!used[p]) used[population.properties.emplace_back(p)] = true;
  }
  const Catalogue catalogue{graph, taxonomy, population.properties};
  catalogue.describe(population);
  for (const NodeId type : population.classes) population.stated.push_back(instances[type]);

  const auto is_member = [&](NodeId node) { return !edges.is_literal(node) && marks[node] != 0; };
  const LargeVector<SetId> sets = population.storage.intern_all(
      edges.node_count(),
      [&](std::size_t index, std::vector<FeatureId>& features) {
        const auto node = id_at<NodeId>(index);
        if (is_member(node)) catalogue.list(graph.profile(node), marks[node], features);
      },
      graph.jobs());
  population.items.reserve(population.storage.size());
  for (const SetId set : IdRange<SetId>{population.storage.size()}) {
    population.items.push_back({population.storage[set]});
  }
  population.item_of.reserve(edges.node_count());
  for (const NodeId node : edges.nodes()) {
    const auto item = static_cast<ItemId>(sets[index_of(node)]);
    population.item_of.add(is_member(node) ? item : no_item);
    if (is_member(node)) population.items[item].size += edges.weight(node).size;
  }
  population.totals.resize(population.features.size());
  for (const Item& item : population.items) {
    for (const FeatureId feature : item.features) population.totals[feature] += item.size;
  }
  return population;
}

}  // namespace rdfsum
