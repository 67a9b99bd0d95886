#pragma once

#include "rdf/batch.hpp"
#include "rdfsum/base/observer.hpp"
#include "rdfsum/store/endpoint.hpp"

namespace rdfsum {

/// Throws UsageError unless the URL is http or https, and any graph is an absolute IRI.
void check(const Endpoint& endpoint);

/// Streams a graph of an endpoint into a sink. Throws an Error, perhaps after some batches, unless
/// the sink is shown to have got the whole graph.
ReadReport copy_graph(const Endpoint& endpoint, const Observer& observer, const BatchSink& sink);

}  // namespace rdfsum
