#pragma once

#include <string>

#include "rdfsum/store/load.hpp"

namespace rdfsum {

/// A graph behind a SPARQL endpoint.
struct Endpoint {
  std::string url;
  /// An IRI. Empty: the default graph.
  std::string graph = {};
  /// These three are as in ReadOptions, for the server's answers.
  std::string base = {};
  bool repair = false;
  bool skip_invalid = false;
  /// Keeps a copy that has fewer triples than the server counts, with a lasting warning.
  bool unverified = false;
};

/// Copies the graph into a dataset. Throws an Error, and stores nothing, unless the copy can be
/// shown complete.
LoadReport load_endpoint(const Database& database, const std::string& dataset,
                         const Endpoint& endpoint, bool replace = false);

/// The same, but it replaces an earlier copy of this graph that was not edited, and nothing else.
LoadReport refresh_endpoint(const Database& database, const std::string& dataset,
                            const Endpoint& endpoint);

}  // namespace rdfsum
