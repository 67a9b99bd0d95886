#include "analysis/file_graph.hpp"

#include <unordered_set>

#include "base/ranges.hpp"
#include "base/text.hpp"
#include "rdf/names.hpp"
#include "rdf/term.hpp"
#include "summary/encoding/encoder.hpp"
#include "summary/plan/typing.hpp"

namespace rdfsum {

FileGraph::FileGraph(const Read& read, unsigned jobs, const Observer& observer) : jobs_{jobs} {
  // The ids of each kind come in order.
  Encoder encoder{[&](TermId /*id*/, std::string_view term) {
                    (is_value(term) ? literals_ : resources_).append(term);
                  },
                  {.most = most_nodes}};
  report_ = read([&](const Batch& batch) {
    encoder.add(batch);
    observer.progress("reading", encoder.statements());
  });
  observer.progress("sorting", encoder.statements());
  graph_ = encoder.finish_graph(jobs);
  counts_ = encoder.counts();

  Wanted seen{node_count()};
  Wanted gives_labels{node_count()};
  for (const Edge edge : graph_.edges()) {
    if (!seen[edge.p]) {
      const std::string& text = properties_[edge.p] = term(edge.p);
      seen[edge.p] = true;
      gives_labels[edge.p] = contains(label_properties, text) || contains(wikibase_links, text) ||
                             text == skosxl_label;
    }
    if (gives_labels[edge.p]) label_edges_.push_back(edge);
  }
}

std::string_view FileGraph::term(NodeId node) const {
  const auto resources = static_cast<std::size_t>(counts_.resources);
  return index_of(node) < resources ? resources_[index_of(node)]
                                    : literals_[index_of(node) - resources];
}

Vocabulary FileGraph::vocabulary() const {
  return vocabulary_of(std::bind_front(&FileGraph::term, this));
}

Typing FileGraph::expert_typing() const {
  PropertyCounts used;
  Wanted claims{node_count()};
  for (const auto& [node, text] : properties_) {
    claims[node] = text.find("/prop/direct/P") != nowhere;
    if (claims[node]) used[text] = 1;
  }
  return used.empty() ? Typing{}
                      : wikibase_typing(used, Names{ShortNames{}, labels(std::move(claims), "en")});
}

void FileGraph::for_each_label(Wanted wanted, const std::function<void(Edge)>& visit) const {
  const auto follow = [&](const auto& properties, NodeId Edge::* from, NodeId Edge::* to) {
    for (const Edge edge : label_edges_) {
      if (!wanted[edge.*from] || !contains(properties, properties_.at(edge.p))) continue;
      visit(edge);
      wanted[edge.*to] = true;
    }
  };
  follow(wikibase_links, &Edge::o, &Edge::s);
  follow(std::array{skosxl_label}, &Edge::s, &Edge::o);
  follow(label_properties, &Edge::s, &Edge::o);
}

std::vector<LabelTriple> FileGraph::label_triples(Wanted wanted) const {
  std::vector<LabelTriple> triples;
  for_each_label(std::move(wanted), [&](Edge edge) {
    triples.push_back(
        {std::string{term(edge.s)}, std::string{term(edge.p)}, std::string{term(edge.o)}});
  });
  return triples;
}

Labels FileGraph::labels(Wanted wanted, const std::string& language) const {
  LabelChoice choice{language};
  for_each_label(std::move(wanted),
                 [&](Edge edge) { choice.offer(term(edge.s), term(edge.p), term(edge.o)); });
  return choice.labels();
}

Labels FileGraph::labels(const std::set<std::string>& terms, const std::string& language) const {
  const std::unordered_set<std::string_view> sought{terms.begin(), terms.end()};
  Wanted wanted{node_count()};
  for (const Edge edge : label_edges_) {
    for (const NodeId node : {edge.s, edge.o}) {
      if (std::cmp_less(index_of(node), counts_.resources) && sought.contains(term(node))) {
        wanted[node] = true;
      }
    }
  }
  return labels(std::move(wanted), language);
}

void FileGraph::count(Analysis& analysis, const Graph& triples,
                      IdVector<NodeId, Summary::Index> groups) const {
  analysis.prefixes = report_.prefixes;
  analysis.graphs = report_.graphs;
  const NodeFacts facts = analyse(
      analysis, {triples, std::bind_front(&FileGraph::term, this), std::move(groups), true, jobs_});
  Wanted is_term{node_count()};
  for (const NodeId node : is_term.ids()) is_term[node] = facts.terms[node] != Analysis::none;
  Labels found = labels(std::move(is_term), analysis.language);
  for (Analysis::Term& each : analysis.terms) {
    if (const auto label = found.find(each.term); label != found.end()) {
      each.label = std::move(label->second);
    }
  }
}

}  // namespace rdfsum
