#include "analysis/shapes/class_statistics.hpp"

#include <tsl/robin_map.h>
#include <tsl/robin_set.h>

#include <algorithm>
#include <future>
#include <tuple>

#include "base/ranges.hpp"
#include "rdf/datatypes.hpp"
#include "rdf/term.hpp"
#include "summary/graph/buckets.hpp"

namespace rdfsum {
namespace {

using Arc = std::pair<NodeId, NodeId>;
/// Each subject's properties and objects, sorted.
using Arcs = Buckets<NodeId, Arc>;

Arcs arcs_of(Graph&& graph) {
  const Graph spent = std::move(graph);
  Arcs arcs{spent.node_count(), [&](const auto& add) {
              for (const auto [s, p, o] : spent.edges()) add(s, Arc{p, o});
            }};
  for (const NodeId node : spent.nodes()) std::sort(arcs[node].begin(), arcs[node].end());
  return arcs;
}

struct TupleHash {
  template <class... Ids>
  std::size_t operator()(const std::tuple<Ids...>& ids) const {
    return std::apply(hash_ids<Ids...>, ids);
  }
};

class Counter {
 public:
  Counter(ClassStatistics& statistics, std::size_t nodes)
      : statistics_{&statistics}, sort_of_{nodes, add_sort(Sort{})} {}

  /// Sorts a node by its term alone.
  void read_term(NodeId node, std::string_view term) {
    const TermKind kind = kind_of(term);
    if (kind == TermKind::iri) {
      const auto among = [&](const std::vector<std::string>& terms) {
        return contains(terms, term);
      };
      if (among(statistics_->typing.type_properties)) type_properties_.emplace(node, term);
      if (among(statistics_->typing.subclass_properties)) subclass_properties_.insert(node);
      return;
    }
    const Literal literal = kind == TermKind::literal ? split_literal(term) : Literal{};
    const bool well_formed = kind != TermKind::literal || read_literal(literal).well_formed;
    auto known = untyped_.find(std::tuple{kind, well_formed, literal.datatype});
    if (known == untyped_.end()) {
      const std::string datatype{literal.datatype};
      const SortId sort = add_sort({kind, datatype, well_formed});
      known = untyped_.emplace(std::tuple{kind, well_formed, datatype}, sort).first;
    }
    sort_of_[node] = known->second;
  }

  /// Sorts the typed nodes further, by their classes.
  void read_classes(const Arcs& arcs) {
    std::map<std::pair<SortId, SetId>, SortId> typed;
    std::vector<NodeId> classes;
    for (const NodeId node : sort_of_.ids()) {
      classes.clear();
      for (const auto& [p, o] : arcs[node]) {
        if (const auto typing = type_properties_.find(p); typing != type_properties_.end()) {
          classes.push_back(o);
          statistics_->classes[o].given_by.insert(typing->second);
          if (p != builtin::type) reached_otherwise_.push_back(o);
        } else if (p != builtin::sub_class_of && subclass_properties_.contains(p)) {
          reached_otherwise_.push_back(o);
        }
      }
      if (classes.empty()) continue;
      const SetId set = statistics_->sets.intern(classes);
      const auto [sort, fresh] = typed.try_emplace({sort_of_[node], set});
      if (fresh) sort->second = add_sort({statistics_->sorts[sort_of_[node]].kind, {}, true, set});
      sort_of_[node] = sort->second;
      ++statistics_->type_sets[set].size;
    }
  }

  void follow_subclasses(const Arcs& arcs) {
    for (auto& [set, type_set] : statistics_->type_sets) {
      const auto own = statistics_->sets[set];
      std::vector<NodeId> classes = classes_from(arcs, {own.begin(), own.end()});
      type_set.inherited = statistics_->sets.intern(classes);
    }
    for (const NodeId node : classes_from(arcs, std::move(reached_otherwise_))) {
      statistics_->classes.at(node).plainly_typed = false;
    }
  }

  void count(const Arcs& arcs) {
    tsl::robin_map<std::tuple<SetId, NodeId, SetId, std::uint32_t>, Count, TupleHash> cardinalities;
    tsl::robin_map<std::tuple<SetId, NodeId, SortId>, Count, TupleHash> links;
    IdVector<NodeId, bool> is_object{sort_of_.size()};
    std::vector<SortId> sorts;
    for (const NodeId node : sort_of_.ids()) {
      const SetId classes = statistics_->sorts[sort_of_[node]].classes;
      const auto own = arcs[node];
      statistics_->subjects += own.empty() ? 0 : 1;
      for (auto arc = own.begin(); arc != own.end();) {
        const NodeId property = arc->first;
        for (sorts.clear(); arc != own.end() && arc->first == property; ++arc) {
          is_object[arc->second] = true;
          sorts.push_back(sort_of_[arc->second]);
        }
        statistics_->properties[property] += std::ssize(sorts);
        if (classes == empty_set) continue;
        for (const SortId sort : sorts) ++links[{classes, property, sort}];
        const auto values = static_cast<std::uint32_t>(sorts.size());
        ++cardinalities[{classes, property, statistics_->sets.intern(sorts), values}];
      }
    }
    for (const NodeId node : is_object.ids()) statistics_->objects += is_object[node] ? 1 : 0;
    for (const auto& [key, nodes] : cardinalities) {
      const auto [classes, property, set, values] = key;
      statistics_->type_sets.at(classes).cardinalities.push_back({property, set, values, nodes});
    }
    for (const auto& [key, triples] : links) {
      const auto [classes, property, sort] = key;
      statistics_->type_sets.at(classes).links.push_back({property, sort, triples});
    }
  }

 private:
  SortId add_sort(Sort sort) { return statistics_->sorts.add(std::move(sort)); }

  /// The classes with explicit instances that are among these nodes, or above them. One walk,
  /// since the closure of a large taxonomy would take more memory than its triples.
  [[nodiscard]] std::vector<NodeId> classes_from(const Arcs& arcs,
                                                 std::vector<NodeId> pending) const {
    tsl::robin_set<NodeId, IdHash> seen;
    std::vector<NodeId> classes;
    while (!pending.empty()) {
      const NodeId node = pending.back();
      pending.pop_back();
      if (!seen.insert(node).second) continue;
      if (statistics_->classes.contains(node)) classes.push_back(node);
      for (const auto& [p, o] : arcs[node]) {
        if (subclass_properties_.contains(p)) pending.push_back(o);
      }
    }
    return classes;
  }

  ClassStatistics* statistics_;
  IdVector<NodeId, SortId> sort_of_;
  std::map<std::tuple<TermKind, bool, std::string>, SortId, std::less<>> untyped_;
  std::map<NodeId, std::string> type_properties_{{builtin::type, std::string{builtin::terms[0]}}};
  std::set<NodeId> subclass_properties_{builtin::sub_class_of};
  std::vector<NodeId> reached_otherwise_;
};

}  // namespace

TermKind kind_of(std::string_view term) {
  if (is_literal(term)) return TermKind::literal;
  if (is_blank(term)) return TermKind::blank;
  return is_triple_term(term) ? TermKind::triple : TermKind::iri;
}

std::unique_ptr<ClassStatistics> count_by_class(
    Graph graph, const Typing& typing, const std::function<void(const TermVisit&)>& for_each_term,
    const Vocabulary::Source& terms) {
  auto statistics = std::make_unique<ClassStatistics>();
  statistics->typing = typing;
  statistics->triples = std::ssize(graph.edges());
  Counter counter{*statistics, graph.node_count()};
  // Reading the terms is mostly waiting for them.
  auto sorting = std::async(std::launch::async, [&] { return arcs_of(std::move(graph)); });
  for_each_term([&](NodeId node, std::string_view term) { counter.read_term(node, term); });
  const Arcs arcs = sorting.get();
  counter.read_classes(arcs);
  counter.follow_subclasses(arcs);
  counter.count(arcs);

  std::vector<NodeId> named;
  for (const auto& [node, triples] : statistics->properties) named.push_back(node);
  for (const auto& [node, facts] : statistics->classes) named.push_back(node);
  Vocabulary vocabulary{terms};
  vocabulary.learn(named);
  for (const NodeId node : named) statistics->terms.emplace(node, vocabulary[node]);
  return statistics;
}

}  // namespace rdfsum
