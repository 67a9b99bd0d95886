#pragma once

#include <string>

#include "rdfsum/shapes/shapes.hpp"
#include "rdfsum/store/database.hpp"

namespace rdfsum {

/// Counts the explicit triples by class, in one snapshot, and writes nothing. It uses the typing
/// properties and the label language of `summary` or, if none is named, of the newest summary if
/// there is one. If that summary was described, no triples are read.
ClassCounts count_classes(const Database& database, const std::string& dataset,
                          const std::string& summary = {});

}  // namespace rdfsum
