#include "tables/stored_graph.hpp"

#include <fmt/core.h>

#include "rdf/term_scanner.hpp"
#include "rdfsum/base/error.hpp"
#include "tables/foreign_scan.hpp"
#include "tables/page_scan.hpp"

namespace rdfsum {

Graph StoredGraph::scan(Access access) {
  const DatasetState& state = dataset_->state();
  if (state.origin != Origin::attached && !state.written_by_sql) {
    const TermCounts counts = read_term_counts(*dataset_);
    keys_ = NodeKeys{counts};
    Graph graph = counts.nodes();
    graph.set_edges(scan_pages(*dataset_, counts));
    return graph;
  }
  ForeignGraph foreign = scan_foreign(dataset_->connection(), state.origin, dataset_->observer());
  if (access != Access::read) record_scan(*dataset_, foreign);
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

TermCounts read_term_counts(Dataset& dataset) {
  const Rows rows = dataset.query("SELECT max(id), -least(min(id)::bigint, 0) FROM dictionary");
  return {rows.front().integer(0), rows.front().integer(1)};
}

std::vector<std::string> read_terms(Dataset& dataset, const std::vector<std::int64_t>& ids) {
  const bool attached = dataset.state().origin == Origin::attached;
  const std::string query = fmt::format(R"(SELECT place, term FROM {}dictionary
      JOIN unnest($1::bigint[]) WITH ORDINALITY AS wanted (id, place) USING (id))",
                                        attached ? "source_" : "");
  std::vector<std::string> terms(ids.size());
  for (const Row& row : dataset.query(query, {ids})) {
    terms.at(static_cast<std::size_t>(row.integer(0) - 1)) = spell_term(row.bytes(1)).term;
  }
  for (std::size_t i = 0; i < ids.size(); ++i) {
    if (terms[i].empty()) {
      throw Error{fmt::format("the id {} is missing from the dictionary", ids[i])};
    }
  }
  return terms;
}

}  // namespace rdfsum
