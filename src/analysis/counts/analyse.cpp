#include "analysis/counts/analyse.hpp"

#include <algorithm>
#include <optional>

#include "analysis/counts/class_counter.hpp"
#include "analysis/counts/group_counter.hpp"
#include "analysis/counts/term_finder.hpp"
#include "analysis/counts/witnesses.hpp"
#include "base/digest.hpp"
#include "base/memory/external_sort.hpp"
#include "base/ranges.hpp"
#include "base/task_queue.hpp"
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
    if (secure_.empty()) plain_.clear();
    external_sort(plain_);
    external_sort(secure_);
    auto secure = secure_.begin();
    return std::ranges::count_if(plain_, [&](std::uint64_t hash) {
      while (secure != secure_.end() && *secure < hash) ++secure;
      return secure != secure_.end() && *secure == hash;
    });
  }

 private:
  LargeVector<std::uint64_t, Residence::disk> plain_;
  LargeVector<std::uint64_t, Residence::disk> secure_;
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
  analysis.scheme_twins = std::exchange(twins, {}).count();
  const std::vector<Id> forms = classes.finish_terms();
  const NodeSet& subjects = classes.subjects();
  const Buckets<std::size_t, SortedArc> arcs = [&] {
    IdVector<NodeId, std::uint32_t> places{graph.node_count()};
    for (std::uint32_t place = 0; const NodeId node : subjects) places[node] = place++;
    Buckets<std::size_t, SortedArc> found{subjects.size(), [&](const auto& add) {
                                            for (const auto [s, p, o] : graph.edges()) {
                                              add(places[s],
                                                  SortedArc{terms.ids[p], classes.sort(o)});
                                            }
                                          }};
    for (std::size_t place = 0; place < subjects.size(); ++place) std::ranges::sort(found[place]);
    return found;
  }();

  // The two counters write to different parts of the analysis.
  TaskQueue aside{reading.jobs};
  if (groups) {
    aside.add([&] {
      groups->finish_terms(forms);
      for (std::size_t place = 0; place < subjects.size(); ++place) {
        groups->add_node(subjects[place], arcs[place]);
      }
      groups->finish();
    });
  }
  for (std::size_t place = 0; place < subjects.size(); ++place) {
    classes.add_node(subjects[place], arcs[place]);
  }
  facts.sorts = classes.finish();
  facts.terms = std::move(terms.ids);
  for (const NodeId node : graph.nodes()) {
    if (facts.terms[node] != Analysis::none) {
      analysis.terms[facts.terms[node]].sort = facts.sorts[node];
    }
  }
  witnesses.find(analysis, reading, facts);
  aside.finish();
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
