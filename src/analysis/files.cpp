#include "rdfsum/analysis/files.hpp"

#include "analysis/counts/analyse.hpp"
#include "base/memory/text_store.hpp"
#include "base/ranges.hpp"
#include "base/text.hpp"
#include "rdf/labels.hpp"
#include "read/read.hpp"
#include "summary/encoding/encoder.hpp"
#include "summary/plan/typing.hpp"

namespace rdfsum {
namespace {

/// The triples of files in memory, and their terms in a temporary file.
class FileGraph {
 public:
  ReadReport read(const std::vector<std::string>& paths, const ReadOptions& options,
                  const Observer& observer) {
    std::vector<Triple> triples;
    std::vector<Edge> edges;
    ReadReport report;
    {
      Encoder encoder{[&](TermId id, std::string_view term) { terms_.add(place_of(id), term); }};
      report = read_files(
          paths, options,
          [&](const Batch& batch) {
            encoder.encode(batch, triples);
            observer.progress("reading", std::ssize(triples));
          },
          observer);
      counts_ = encoder.counts();
    }
    edges.reserve(triples.size());
    for (const auto [s, p, o] : std::exchange(triples, {}))
      edges.push_back({counts_.node(s), counts_.node(p), counts_.node(o)});
    keep_distinct(edges);
    graph_ = counts_.nodes();
    graph_.set_edges(std::move(edges));
    IdVector<NodeId, bool> seen{graph_.node_count()};
    for (const Edge edge : graph_.edges()) {
      if (!seen[edge.p]) properties_.emplace(edge.p, term(edge.p));
      seen[edge.p] = true;
    }
    return report;
  }

  [[nodiscard]] const Graph& graph() const { return graph_; }
  std::string term(NodeId node) { return std::string{terms_[place_of(counts_.id(node))]}; }

  void for_each_term(const TermVisit& visit) {
    for (const NodeId node : graph_.nodes()) visit(node, terms_[place_of(counts_.id(node))]);
  }

  /// Of the nodes that are `wanted`.
  Labels labels(IdVector<NodeId, bool> wanted, const std::string& language) {
    LabelChoice choice{language};
    const auto offer = [&](const auto& properties, NodeId Edge::* from, NodeId Edge::* to) {
      NodeSet nodes;
      for (const auto& [node, text] : properties_) {
        if (contains(properties, text)) nodes.push_back(node);
      }
      for (const Edge edge : graph_.edges().first(nodes.empty() ? 0 : graph_.edges().size())) {
        if (!wanted[edge.*from] || !contains(nodes, edge.p)) continue;
        choice.offer(term(edge.s), properties_.at(edge.p), term(edge.o));
        wanted[edge.*to] = true;
      }
    };
    offer(wikibase_links, &Edge::o, &Edge::s);
    offer(std::array{skosxl_label}, &Edge::s, &Edge::o);
    offer(label_properties, &Edge::s, &Edge::o);
    return choice.labels();
  }

  Typing expert_typing() {
    PropertyCounts used;
    IdVector<NodeId, bool> claims{graph_.node_count()};
    for (const auto& [node, text] : properties_) {
      claims[node] = text.find("/prop/direct/P") != nowhere;
      if (claims[node]) used[text] = 1;
    }
    return used.empty()
               ? Typing{}
               : wikibase_typing(used, Names{ShortNames{}, labels(std::move(claims), "en")});
  }

 private:
  /// A literal's id is negative.
  static std::size_t place_of(TermId id) {
    const std::int64_t number = value_of(id);
    return static_cast<std::size_t>(number < 0 ? -2 * number - 1 : 2 * number);
  }

  NumberedTexts terms_;
  TermCounts counts_;
  Graph graph_;
  std::map<NodeId, std::string> properties_;
};

}  // namespace

AnalysedFiles analyse_files(const std::vector<std::string>& paths, const ReadOptions& options,
                            const std::optional<Typing>& typing, const std::string& language,
                            const Observer& observer) {
  FileGraph files;
  AnalysedFiles result{{}, files.read(paths, options, observer)};
  Analysis& analysis = result.analysis;
  analysis.prefixes = result.read.prefixes;
  analysis.graphs = result.read.graphs;
  analysis.language = lower_case(language);
  analysis.typing =
      typing ? typing_terms(*typing, ShortNames{analysis.prefixes}) : files.expert_typing();
  observer.progress("counting", std::ssize(files.graph().edges()));
  Vocabulary vocabulary{[&](std::span<const NodeId> nodes) {
    std::vector<std::string> terms;
    for (const NodeId node : nodes) terms.push_back(files.term(node));
    return terms;
  }};
  const NodeFacts facts = analyse(
      analysis, {files.graph(), vocabulary, std::bind_front(&FileGraph::for_each_term, &files)});
  IdVector<NodeId, bool> is_term{files.graph().node_count()};
  for (const NodeId node : is_term.ids()) is_term[node] = facts.terms[node] != Analysis::none;
  Labels labels = files.labels(std::move(is_term), analysis.language);
  for (Analysis::Term& term : analysis.terms) {
    if (const auto found = labels.find(term.term); found != labels.end())
      term.label = std::move(found->second);
  }
  return result;
}

}  // namespace rdfsum
