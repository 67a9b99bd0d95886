#pragma once

#include <string>

#include "rdfsum/store/load.hpp"

namespace rdfsum {

/// A graph behind a SPARQL endpoint.
struct Endpoint {
  std::string url;
  /// The graph's IRI. If it is empty, the default graph is copied.
  std::string graph = {};
  /// These three options are as in ReadOptions, and apply to the server's answers.
  std::string base = {};
  bool repair = false;
  bool skip_invalid = false;
  /// Keeps the copy even if it has fewer triples than the server counts. The dataset then keeps a
  /// warning about that.
  bool unverified = false;
};

/// Copies the graph into a dataset. Throws an Error, and stores nothing, unless the copy can be
/// shown to be complete.
LoadReport load_endpoint(const Database& database, const std::string& dataset,
                         const Endpoint& endpoint, bool replace = false);

/// Like `load_endpoint`, but replaces an earlier copy of this graph if that was not edited. It
/// replaces no other dataset.
LoadReport refresh_endpoint(const Database& database, const std::string& dataset,
                            const Endpoint& endpoint);

}  // namespace rdfsum
