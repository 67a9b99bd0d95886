#include <fmt/core.h>

#include "base/text.hpp"
#include "database/sources/endpoint/copy.hpp"
#include "database/storage/loads/bulk_load.hpp"
#include "read/bytes/url.hpp"

namespace rdfsum {
namespace {

DatasetState describe_source(const Endpoint& endpoint) {
  check(endpoint);
  DatasetState state;
  state.origin = Origin::endpoint;
  state.source = printable(without_secrets(endpoint.url));
  if (!endpoint.graph.empty()) {
    state.source += fmt::format(", graph <{}>", printable(endpoint.graph));
  }
  state.source_identity = to_hex(digest(state.source));
  return state;
}

LoadReport copy_into(NewDataset& target, const DatasetState& state, const Endpoint& endpoint) {
  return bulk_load(target, state, [&](const BatchSink& sink) {
    return copy_graph(endpoint, target.database().observer, sink);
  });
}

}  // namespace

LoadReport load_endpoint(const Database& database, const std::string& dataset,
                         const Endpoint& endpoint, bool replace) {
  const DatasetState state = describe_source(endpoint);
  NewDataset target{database, dataset};
  target.create(replace, "triples");
  return copy_into(target, state, endpoint);
}

LoadReport refresh_endpoint(const Database& database, const std::string& dataset,
                            const Endpoint& endpoint) {
  const DatasetState state = describe_source(endpoint);
  NewDataset target{database, dataset};
  target.require_same_source(state);
  target.create(true, "triples");
  return copy_into(target, state, endpoint);
}

}  // namespace rdfsum
