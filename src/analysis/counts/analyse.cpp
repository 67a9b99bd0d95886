#include "analysis/counts/analyse.hpp"

#include <algorithm>
#include <optional>

#include "analysis/counts/class_counter.hpp"
#include "analysis/counts/group_counter.hpp"
#include "analysis/counts/term_finder.hpp"
#include "analysis/counts/witnesses.hpp"
#include "base/digest.hpp"
#include "base/ranges.hpp"
#include "rdf/labels.hpp"
#include "summary/graph/buckets.hpp"

namespace rdfsum {
namespace {

using Id = Analysis::Id;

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
  TermIndex terms = find_terms(analysis, graph, reading.vocabulary);
  analysis.about = find_about(graph, reading.vocabulary, analysis.language);
  ClassCounter classes{analysis, reading, terms};
  std::optional<GroupCounter> groups;
  if (reading.by_group && !analysis.levels.empty()) groups.emplace(analysis, reading, terms);

  NodeFacts facts;
  SchemeTwins twins;
  Witnesses witnesses{graph.node_count()};
  reading.for_each_term([&](NodeId node, std::string_view term) {
    const Literal literal = is_literal(term) ? split_literal(term) : Literal{};
    const LiteralValue value = is_literal(term) ? read_literal(literal) : LiteralValue{};
    const Id form = classes.add_term(node, term, literal, value);
    if (groups && groups->add_term(node, term, form, value) && !value.well_formed) {
      facts.ill_formed.push_back(node);
    }
    twins.add(term);
    witnesses.add_term(node, term);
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
  witnesses.find(analysis, reading, facts);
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
