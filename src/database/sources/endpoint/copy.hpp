#pragma once

#include "rdf/batch.hpp"
#include "rdfsum/base/observer.hpp"
#include "rdfsum/store/endpoint.hpp"

namespace rdfsum {

/// Throws UsageError.
void check(const Endpoint& endpoint);

/// Streams a graph of an endpoint into a sink. Throws an Error, perhaps after some batches, unless
/// what the sink got is shown to be that graph, whole.
ReadReport copy_graph(const Endpoint& endpoint, const Observer& observer, const BatchSink& sink);

}  // namespace rdfsum
