#pragma once

#include "rdf/short_names.hpp"
#include "rdfsum/summary/summary.hpp"

namespace rdfsum {

/// Labels each node: a schema node by its short name, and a group by its members' most specific
/// types or, where most have none, by the properties that fewest other groups share.
void add_labels(Summary& summary, const ShortNames& names);

}  // namespace rdfsum
