#include "rdfsum/plan/memory_graph.hpp"

#include <algorithm>

#include "read/read.hpp"
#include "summary/encoding/encoder.hpp"
#include "summary/plan/summarize.hpp"

namespace rdfsum {

struct MemoryGraph::Data {
  ReadReport report;
  Graph graph;
  IdVector<NodeId, std::string> terms;

  explicit Data(const std::function<ReadReport(const BatchSink&)>& read) {
    std::vector<std::pair<TermId, std::string>> dictionary;
    Encoder encoder{[&](TermId id, std::string_view term) { dictionary.emplace_back(id, term); }};
    report = read([&](const Batch& batch) { encoder.add(batch); });
    graph = encoder.finish_graph();

    const TermCounts& counts = encoder.counts();
    terms.resize(dictionary.size());
    for (auto& [id, term] : dictionary) terms[counts.node(id)] = std::move(term);
  }

  [[nodiscard]] Graphs graphs() const {
    return Graphs{[this] { return ProfiledGraph{graph, vocabulary_of(terms)}; }};
  }
};

MemoryGraph MemoryGraph::from_files(const std::vector<std::string>& paths,
                                    const ReadOptions& options) {
  return MemoryGraph{std::make_shared<Data>(
      [&](const BatchSink& sink) { return read_files(paths, options, sink); })};
}

MemoryGraph MemoryGraph::from_text(std::string_view text, const ReadOptions& options) {
  TextSource source{"text", text};
  return MemoryGraph{std::make_shared<Data>(
      [&](const BatchSink& sink) { return read_source(source, Scope{1}, options, sink); })};
}

const ReadReport& MemoryGraph::report() const { return data_->report; }

std::vector<TextTriple> MemoryGraph::triples(bool saturated) const {
  Graphs graphs = data_->graphs();
  const Graph& graph = saturated ? graphs.saturated_triples().graph() : data_->graph;
  std::vector<TextTriple> triples;
  for (const auto [s, p, o] : graph.edges()) {
    triples.push_back({data_->terms[s], data_->terms[p], data_->terms[o]});
  }
  std::sort(triples.begin(), triples.end());
  return triples;
}

MemorySummary MemoryGraph::summarize(const Request& request) const {
  Graphs graphs = data_->graphs();
  const auto labels = [&](const Typing& /*typing*/, const std::string& language) {
    LabelChoice choice{language};
    const auto& terms = data_->terms;
    for (const auto [s, p, o] : data_->graph.edges()) choice.offer(terms[s], terms[p], terms[o]);
    return choice.labels();
  };
  auto [assembled, method, from_profiles, suggested, sizes] =
      rdfsum::summarize(graphs, request, ShortNames{data_->report.prefixes}, labels);
  const NodeMap part_of = from_profiles ? compose(*graphs.profile_of(), assembled.part_of)
                                        : std::move(assembled.part_of);
  std::vector<std::vector<std::string>> members(assembled.summary.nodes.size());
  for (const NodeId node : part_of.ids()) {
    if (part_of[node] == no_id<NodeId>) continue;
    for (const auto group : assembled.groups_of[part_of[node]]) {
      members[group].push_back(data_->terms[node]);
    }
  }
  return {std::move(assembled.summary), method, std::move(members)};
}

}  // namespace rdfsum
