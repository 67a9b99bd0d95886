#include "store/entailed.hpp"

#include "graph/roles.hpp"
#include "postgres/copy_in.hpp"
#include "reasoning/saturation.hpp"

namespace rdfsum {

std::vector<Edge> entailed_edges(Dataset& dataset, StoredGraph& stored, Access access) {
  Graph graph = stored.scan(access);
  const std::size_t explicit_edges = graph.edges().size();
  dataset.observer().progress("saturating", std::ssize(graph.edges()));
  Vocabulary vocabulary = stored.vocabulary();
  // In one request, rather than one for each property that has a super-property.
  vocabulary.learn(nodes_with(roles_of(graph), Role::schema));
  const Graph saturated = saturate(std::move(graph), vocabulary);
  const auto entailed = saturated.edges().subspan(explicit_edges);
  return {entailed.begin(), entailed.end()};
}

std::int64_t saturate(const Database& database, const std::string& dataset) {
  Dataset open{database, dataset, Access::derive};
  open.require_triples("storing entailed triples");
  StoredGraph stored{open};
  std::vector<Edge> entailed = entailed_edges(open, stored, Access::derive);
  std::sort(entailed.begin(), entailed.end());

  open.observer().progress("storing", std::ssize(entailed));
  // Not TRUNCATE, which would show readers with an older snapshot an empty table.
  open.query("DELETE FROM entailed_triples");
  CopyIn copy{open.connection(), "entailed_triples"};
  const NodeKeys& keys = stored.keys();
  const auto narrow = [&](NodeId node) { return static_cast<std::int32_t>(keys[node]); };
  for (const auto [s, p, o] : entailed) {
    if (open.state().origin == Origin::attached) {
      copy.row(keys[s], keys[p], keys[o]);
    } else {
      copy.row(narrow(s), narrow(p), narrow(o));
    }
  }
  copy.finish();
  // Building the indexes after the first filling is much faster than keeping them up during it.
  open.query(R"(CREATE INDEX IF NOT EXISTS entailed_triples_s_idx ON entailed_triples (s);
                CREATE INDEX IF NOT EXISTS entailed_triples_p_idx ON entailed_triples (p);
                CREATE INDEX IF NOT EXISTS entailed_triples_o_idx ON entailed_triples (o);
                ANALYZE entailed_triples)");
  open.update("entailed_revision = $1", {open.state().revision});
  open.commit();
  return std::ssize(entailed);
}

}  // namespace rdfsum
