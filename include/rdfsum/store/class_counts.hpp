#pragma once

#include <string>

#include "rdfsum/shapes/shapes.hpp"
#include "rdfsum/store/database.hpp"

namespace rdfsum {

/// Counts the explicit triples by class, in one snapshot, and writes nothing. The typing properties
/// and the labels' language are those of `summary` or, without a name, of the newest if any.
/// If that summary was described, no triples are read.
ClassCounts count_classes(const Database& database, const std::string& dataset,
                          const std::string& summary = {});

}  // namespace rdfsum
