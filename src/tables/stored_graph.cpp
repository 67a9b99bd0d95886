#include "tables/stored_graph.hpp"

#include "tables/dictionary_tables.hpp"
#include "tables/foreign_scan.hpp"
#include "tables/page_scan.hpp"

namespace rdfsum {

Graph StoredGraph::scan() {
  const DatasetState& state = dataset_->state();
  if (state.origin != Origin::attached && !state.written_by_sql && state.watched) {
    const TermCounts counts = read_term_counts(*dataset_);
    keys_ = NodeKeys{counts};
    Graph graph = counts.nodes();
    graph.set_edges(scan_pages(*dataset_, counts));
    return graph;
  }
  ForeignGraph foreign = scan_foreign(*dataset_);
  if (dataset_->access() != Access::read) record_scan(*dataset_, foreign);
  keys_ = NodeKeys{std::move(foreign.keys)};
  return std::move(foreign.graph);
}

Vocabulary StoredGraph::vocabulary() {
  return Vocabulary{[this](std::span<const NodeId> nodes) { return terms(nodes); }};
}

std::vector<std::string> StoredGraph::terms(std::span<const NodeId> nodes) {
  std::vector<std::int64_t> ids;
  for (const NodeId node : nodes) ids.push_back(keys_[node]);
  return read_terms(*dataset_, ids);
}

}  // namespace rdfsum
