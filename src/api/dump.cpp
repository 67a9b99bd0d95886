#include <fmt/core.h>

#include "api/entailed.hpp"
#include "base/memory/text_store.hpp"
#include "database/storage/dataset.hpp"
#include "database/storage/scans/stored_graph.hpp"
#include "output/triple_writer.hpp"
#include "rdfsum/store/datasets.hpp"

namespace rdfsum {

void dump(const Database& database, const std::string& dataset, bool saturated,
          const TripleWriter::Write& write) {
  dump_as(database, dataset, saturated, Syntax::ntriples, write);
}

void dump_as(const Database& database, const std::string& dataset, bool saturated, Syntax syntax,
             const TripleWriter::Write& write) {
  Dataset open{database, dataset, Access::read};
  open.require_triples("dump");
  const auto writer = triple_writer(syntax, open.prefixes(), write);

  // Joining here is several times faster than in the server, and brings a subject's triples
  // together.
  StoredGraph stored{open};
  Graph graph = stored.scan(true);
  if (saturated) graph = rdfsum::saturated(std::move(graph), stored);
  const NumberedTexts terms = stored.all_terms();
  const auto term = [&](NodeId node) {
    const std::string_view text = terms[index_of(node)];
    if (text.empty()) {
      throw Error{fmt::format("the id {} is missing from the dictionary", stored.keys()[node])};
    }
    return text;
  };
  for (std::int64_t written = 0; const auto [s, p, o] : graph.edges()) {
    writer->add(term(s), term(p), term(o));
    if (++written % 4096 == 0) database.observer.progress("writing", written);
  }
  writer->finish();
}

}  // namespace rdfsum
