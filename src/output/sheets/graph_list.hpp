#pragma once

#include "base/json.hpp"
#include "output/sheets/sheet.hpp"
#include "rdf/names.hpp"

namespace rdfsum {

/// Such as "408 named graphs and the default graph".
std::string graphs_phrase(const GraphCounts& counts);

/// The largest graphs with their main classes, and a sum of the others. It is empty without named
/// graphs.
Sheet::List graph_list(const GraphCounts& counts, const Names& names, std::size_t most);

/// The keys `graphs`, `named_graphs` and `unlisted_graphs`.
Json graphs_json(const GraphCounts& counts);

}  // namespace rdfsum
