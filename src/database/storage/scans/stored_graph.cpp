#include "database/storage/scans/stored_graph.hpp"

#include <tsl/robin_map.h>

#include "base/text.hpp"
#include "database/storage/dictionary_tables.hpp"
#include "database/storage/memory_check.hpp"
#include "database/storage/scans/foreign_scan.hpp"
#include "database/storage/scans/page_scan.hpp"
#include "rdf/term_scanner.hpp"

namespace rdfsum {

std::function<NodeId(std::int64_t)> NodeKeys::nodes() const {
  if (!are_foreign()) {
    return [counts = counts_](std::int64_t id) {
      return counts.has(id) ? counts.node(static_cast<TermId>(id)) : no_id<NodeId>;
    };
  }
  tsl::robin_map<std::int64_t, NodeId, IdHash> nodes;
  for (const NodeId node : keys_.ids()) nodes.emplace(keys_[node], node);
  return [nodes = std::move(nodes)](std::int64_t id) {
    const auto found = nodes.find(id);
    return found == nodes.end() ? no_id<NodeId> : found->second;
  };
}

Graph StoredGraph::scan() {
  const DatasetState& state = dataset_->state();
  if (state.origin != Origin::attached && !state.written_by_sql && state.watched) {
    const TermCounts counts = read_term_counts(*dataset_);
    check_memory(
        dataset_->database(), "scanning " + counted(state.triples, "triple"),
        static_cast<std::uint64_t>(16 * state.triples + 24 * (counts.resources + counts.literals)));
    keys_ = NodeKeys{counts};
    Graph graph = counts.nodes();
    node_count_ = graph.node_count();
    graph.set_edges(scan_pages(*dataset_, counts));
    return graph;
  }
  check_memory(dataset_->database(), "scanning " + counted(state.triples, "triple"),
               static_cast<std::uint64_t>(60 * state.triples));
  ForeignGraph foreign = scan_foreign(*dataset_);
  if (dataset_->access() != Access::read) record_scan(*dataset_, foreign);
  node_count_ = foreign.graph.node_count();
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

void StoredGraph::for_each_term(const std::function<void(NodeId, std::string_view)>& visit) {
  const auto node_of = keys_.nodes();
  IdVector<NodeId, bool> seen{node_count_};
  // The dictionary may lack a built-in, and a foreign one may repeat a row.
  for (const NodeId node : IdRange<NodeId>{builtin::terms.size()}) {
    seen[node] = true;
    visit(node, builtin::terms.at(index_of(node)));
  }
  const bool attached = dataset_->state().origin == Origin::attached;
  dataset_->schema().for_each_row(std::string{"SELECT id::bigint, term FROM {schema}."} +
                                      (attached ? "source_dictionary" : "dictionary"),
                                  {2'000, true}, [&](const Row& row) {
                                    const NodeId node =
                                        node_of(read_wire<std::int64_t>(row.bytes(0)));
                                    if (node == no_id<NodeId> || seen[node]) return;
                                    if (!keys_.are_foreign()) return visit(node, row.bytes(1));
                                    const std::string term = spell_term(row.bytes(1)).term;
                                    seen[node] = !term.empty();
                                    if (seen[node]) visit(node, term);
                                  });
}

}  // namespace rdfsum
