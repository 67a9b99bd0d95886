#include <fmt/core.h>

#include <algorithm>
#include <memory_resource>

#include "api/entailed.hpp"
#include "base/memory/budget.hpp"
#include "database/storage/dictionary_tables.hpp"
#include "database/storage/scans/page_scan.hpp"
#include "database/storage/triple_tables.hpp"
#include "output/triple_writer.hpp"
#include "rdfsum/base/error.hpp"
#include "rdfsum/store/datasets.hpp"
#include "summary/graph/buckets.hpp"

namespace rdfsum {
namespace {

using Write = std::function<void(std::string_view)>;

/// Counts the triples on their way to a writer.
class Lines {
 public:
  Lines(std::unique_ptr<TripleWriter> writer, const Observer& observer)
      : writer_{std::move(writer)}, observer_{&observer} {}

  void add(std::string_view subject, std::string_view predicate, std::string_view object) {
    writer_->add(subject, predicate, object);
    if (++count_ % 4096 == 0) observer_->progress("writing", count_);
  }
  [[nodiscard]] std::int64_t count() const { return count_; }
  void flush() { writer_->finish(); }

 private:
  std::unique_ptr<TripleWriter> writer_;
  const Observer* observer_;
  std::int64_t count_ = 0;
};

void add_edges(Lines& lines, StoredGraph& stored, std::span<const Edge> edges) {
  constexpr std::size_t at_once = 20'000;
  while (!edges.empty()) {
    const auto some = edges.first(std::min(edges.size(), at_once));
    edges = edges.subspan(some.size());
    std::vector<NodeId> nodes;
    for (const auto [s, p, o] : some) nodes.insert(nodes.end(), {s, p, o});
    Vocabulary terms = stored.vocabulary();
    std::sort(nodes.begin(), nodes.end());
    terms.learn({nodes.begin(), std::unique(nodes.begin(), nodes.end())});
    for (const auto [s, p, o] : some) lines.add(terms[s], terms[p], terms[o]);
  }
}

/// Joins here, which is several times faster than in the server. Only the resources' terms are
/// held: each literal's triples are written as it passes.
void add_by_own_join(Lines& lines, Dataset& dataset, const TermCounts& counts) {
  const auto by_object = [&] {
    const std::vector<Edge> edges = scan_pages(dataset, counts);
    return Buckets<NodeId, std::pair<NodeId, NodeId>>{
        static_cast<std::size_t>(counts.resources + counts.literals), [&](const auto& add) {
          for (const auto [s, p, o] : edges) add(o, {s, p});
        }};
  }();
  std::pmr::monotonic_buffer_resource arena;
  IdVector<NodeId, std::string_view> resources{static_cast<std::size_t>(counts.resources)};
  for_each_own_term(dataset, false, [&](TermId id, std::string_view term) {
    auto* const copy = static_cast<char*>(arena.allocate(term.size(), 1));
    resources[counts.node(id)] = {copy, term.copy(copy, term.size())};
  });
  const auto add = [&](NodeId object, std::string_view term) {
    for (const auto& [s, p] : by_object[object]) lines.add(resources[s], resources[p], term);
  };
  for (const NodeId node : resources.ids()) add(node, resources[node]);
  for_each_own_term(dataset, true,
                    [&](TermId id, std::string_view term) { add(counts.node(id), term); });
}

bool own_join_pays(const Dataset& dataset, const TermCounts& counts) {
  const DatasetState& state = dataset.state();
  const auto needed = static_cast<std::uint64_t>(20 * state.triples + 200 * counts.resources);
  return state.watched && state.triples >= 50'000 &&
         base_memory + needed <= effective_memory(dataset.database().memory) / 2;
}

}  // namespace

void dump(const Database& database, const std::string& dataset, bool saturated,
          const Write& write) {
  dump_as(database, dataset, saturated, Syntax::ntriples, write);
}

void dump_as(const Database& database, const std::string& dataset, bool saturated, Syntax syntax,
             const Write& write) {
  Dataset open{database, dataset, Access::read};
  open.require_triples("dump");
  const DatasetState& state = open.state();
  Lines lines{triple_writer(syntax, open.prefixes(), write), database.observer};
  StoredGraph stored{open};
  // Rows that rdfsum did not write have to be checked, and their repeats dropped.
  const bool foreign = state.origin == Origin::attached || state.written_by_sql;
  const bool is_stored = saturated && !foreign && state.entailed_revision == state.revision;
  if (foreign) {
    add_edges(lines, stored, stored.scan().edges());
  } else if (const TermCounts counts = read_term_counts(open);
             !is_stored && own_join_pays(open, counts)) {
    add_by_own_join(lines, open, counts);
  } else {
    for_each_text_triple(open, is_stored, [&](const Row& row) {
      lines.add(row.bytes(0), row.bytes(1), row.bytes(2));
    });
  }
  // TRUNCATE shows even an older snapshot an empty table.
  if (!foreign && state.watched && lines.count() < state.triples) {
    throw Error{fmt::format("the dataset {} lost rows during the dump", dataset), "run this again"};
  }
  if (saturated && !is_stored) add_edges(lines, stored, entailed_edges(open, stored));
  lines.flush();
}

}  // namespace rdfsum
