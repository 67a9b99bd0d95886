#pragma once

#include "base/json.hpp"
#include "output/sheets/sheet.hpp"
#include "rdf/names.hpp"

namespace rdfsum {

/// Gives a phrase such as "408 named graphs and the default graph".
std::string graphs_phrase(const GraphCounts& counts);

/// Lists the largest graphs with their main classes, and sums up the others. The list is empty if
/// there are no named graphs.
Sheet::List graph_list(const GraphCounts& counts, const Names& names, std::size_t most);

/// Gives an object with the keys `graphs`, `named_graphs` and `unlisted_graphs`.
Json graphs_json(const GraphCounts& counts);

}  // namespace rdfsum
