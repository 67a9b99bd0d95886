#include "analysis/counts/analyse.hpp"

#include <algorithm>
#include <optional>

#include "analysis/counts/class_counter.hpp"
#include "analysis/counts/group_counter.hpp"
#include "base/digest.hpp"
#include "base/ranges.hpp"
#include "rdf/labels.hpp"
#include "summary/graph/buckets.hpp"

namespace rdfsum {
namespace {

using Id = Analysis::Id;

/// Finds the classes and properties, and the triples between them.
class TermFinder {
 public:
  TermFinder(const Graph& graph, Vocabulary& vocabulary)
      : graph_{&graph}, vocabulary_{&vocabulary} {}

  TermIndex find(Analysis& analysis) {
    IdVector<NodeId, bool> is_property{graph_->node_count()};
    for (const Edge edge : graph_->edges()) is_property[edge.p] = true;
    for (const NodeId node : graph_->nodes()) {
      if (is_property[node]) found_[node].is_property = true;
    }
    learn();
    TermIndex index{IdVector<NodeId, Id>{graph_->node_count(), Analysis::none},
                    vocabulary_->find(analysis.typing.type_properties)};
    index.type_properties.push_back(builtin::type);
    const NodeSet subclass_properties = vocabulary_->find(analysis.typing.subclass_properties);
    std::vector<Edge> relations;
    for (const Edge edge : graph_->edges()) {
      if (contains(index.type_properties, edge.p)) {
        found_[edge.o].is_class = true;
      } else if (is_builtin(edge.p) || contains(subclass_properties, edge.p)) {
        relate(relations.emplace_back(edge));
      }
    }
    learn();
    find_declared();
    learn();

    std::vector<std::pair<std::string_view, NodeId>> order;
    order.reserve(found_.size());
    for (const auto& entry : found_) order.emplace_back((*vocabulary_)[entry.first], entry.first);
    std::ranges::sort(order);
    for (const auto& [text, node] : order) {
      index.ids[node] = static_cast<Id>(analysis.terms.size());
      const auto [is_class, property, declared] = found_.at(node);
      analysis.terms.push_back({std::string{text}, {}, is_class, property, declared});
    }
    for (const auto [s, p, o] : relations)
      analysis.relations.push_back({index.ids[s], index.ids[p], index.ids[o]});
    std::ranges::sort(analysis.relations);
    return index;
  }

 private:
  struct Parts {
    bool is_class = false;
    bool is_property = false;
    bool declared = false;
  };

  void learn() {
    NodeSet nodes;
    for (const auto& entry : found_) nodes.push_back(entry.first);
    vocabulary_->learn(nodes);
  }

  void relate(Edge edge) {
    const bool of_classes = edge.p == builtin::sub_class_of || !is_builtin(edge.p);
    Parts& subject = found_[edge.s];
    subject.declared = subject.declared || is_builtin(edge.p);
    (of_classes ? subject.is_class : subject.is_property) = true;
    Parts& object = found_[edge.o];
    object.is_class = object.is_class || of_classes;
    object.is_property = object.is_property || edge.p == builtin::sub_property_of;
  }

  void find_declared() {
    tsl::robin_map<NodeId, bool, IdHash> declares_classes;
    for (const auto& entry : found_) {
      const std::string& term = (*vocabulary_)[entry.first];
      if (contains(declaring_classes, term))
        declares_classes[entry.first] = term.ends_with("Class>");
    }
    for (const auto [s, p, o] : graph_->edges()) {
      if (p != builtin::type || !declares_classes.contains(o)) continue;
      Parts& parts = found_[s];
      parts.declared = true;
      (declares_classes[o] ? parts.is_class : parts.is_property) = true;
    }
  }

  const Graph* graph_;
  Vocabulary* vocabulary_;
  tsl::robin_map<NodeId, Parts, IdHash> found_;
};

/// Counts the IRIs that occur with both http and https.
class SchemeTwins {
 public:
  void add(std::string_view term) {
    if (term.starts_with("<http:")) plain_.push_back(digest(term.substr(5)).low);
    if (term.starts_with("<https:")) secure_.push_back(digest(term.substr(6)).low);
  }

  Count count() && {
    std::ranges::sort(secure_);
    return std::ranges::count_if(std::exchange(plain_, {}), [&](std::uint64_t hash) {
      return std::ranges::binary_search(secure_, hash);
    });
  }

 private:
  std::vector<std::uint64_t> plain_;
  std::vector<std::uint64_t> secure_;
};

}  // namespace

NodeFacts analyse(Analysis& analysis, Reading reading) {
  const Graph& graph = reading.graph;
  analysis.triples = std::ssize(graph.edges());
  TermIndex terms = TermFinder{graph, reading.vocabulary}.find(analysis);
  ClassCounter classes{analysis, reading, terms};
  std::optional<GroupCounter> groups;
  if (reading.by_group && !analysis.levels.empty()) groups.emplace(analysis, reading, terms);

  NodeFacts facts;
  SchemeTwins twins;
  reading.for_each_term([&](NodeId node, std::string_view term) {
    const Literal literal = is_literal(term) ? split_literal(term) : Literal{};
    const LiteralValue value = is_literal(term) ? read_literal(literal) : LiteralValue{};
    const Id form = classes.add_term(node, term, literal, value);
    if (groups && groups->add_term(node, term, form, value) && !value.well_formed) {
      facts.ill_formed.push_back(node);
    }
    twins.add(term);
  });
  analysis.scheme_twins = std::move(twins).count();
  const std::vector<Id> forms = classes.finish_terms();
  if (groups) groups->finish_terms(forms);

  const Buckets<NodeId, std::uint32_t> outgoing{graph.node_count(), [&](const auto& add) {
                                                  for (std::uint32_t i = 0;
                                                       const Edge edge : graph.edges())
                                                    add(edge.s, i++);
                                                }};
  std::vector<std::pair<Id, NodeId>> arcs;
  for (const NodeId node : classes.subjects()) {
    arcs.clear();
    for (const std::uint32_t i : outgoing[node]) {
      arcs.emplace_back(terms.ids[graph.edges()[i].p], graph.edges()[i].o);
    }
    std::ranges::sort(arcs);
    classes.add_node(node, arcs);
    if (groups) groups->add_node(node, arcs);
  }
  if (groups) groups->finish();
  facts.sorts = classes.finish();
  facts.terms = std::move(terms.ids);
  for (const NodeId node : graph.nodes()) {
    if (facts.terms[node] != Analysis::none)
      analysis.terms[facts.terms[node]].sort = facts.sorts[node];
  }
  return facts;
}

void analyse_levels(Analysis& analysis) {
  analysis.read_triples = false;
  for (Analysis::Level& level : analysis.levels) {
    for (const auto& [group, property, incoming, members] : level.summary.usage) {
      if (!incoming) level.cardinalities.push_back({group, property, members});
    }
  }
  const Summary& summary = analysis.levels.at(analysis.stored).summary;
  std::map<Summary::Index, Analysis::Term> terms;
  for (const Summary::Edge& edge : summary.edges) {
    if (edge.implied) continue;
    analysis.triples += edge.triples.value_or(0);
    terms[edge.predicate].triples += edge.triples.value_or(0);
    if (!groups_schema_nodes(summary.kind) && is_type_property(summary, edge.predicate)) {
      terms[edge.object].instances += edge.triples.value_or(0);
    }
  }
  for (const auto& [group, type, members] : summary.classes) {
    if (groups_schema_nodes(summary.kind)) terms[type].instances += members.value_or(0);
  }
  for (auto& [node, term] : terms) {
    term.term = summary.nodes[node].term;
    term.is_class = term.instances > 0;
    term.is_property = term.triples > 0;
    analysis.terms.push_back(std::move(term));
  }
}

}  // namespace rdfsum
