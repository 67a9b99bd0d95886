#pragma once

#include "read/jsonld/contexts.hpp"
#include "read/jsonld/item.hpp"
#include "read/jsonld/pending_report.hpp"

namespace rdfsum::jsonld {

struct Expanded {
  Items items;
  /// The context for the elements of the record's own `@graph`; null if the record has no `@graph`.
  ContextPtr in_graph;
};

/// The standard's expansion of one record. If `has_own_context`, the record's `@context` is part of
/// `active` already. Throws a Fault.
Expanded expand(const Json& record, const ContextPtr& active, bool has_own_context,
                Contexts& contexts, PendingReport& pending, bool repairs);

}  // namespace rdfsum::jsonld
