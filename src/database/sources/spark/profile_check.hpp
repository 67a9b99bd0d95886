#pragma once

#include <string_view>

#include "summary/graph/profiled_graph.hpp"

namespace rdfsum {

/// Why this cannot be the profile graph of any RDF graph of so many triples; empty if it may be.
std::string_view flaw_of(const ProfiledGraph& profiles, Count triples);

}  // namespace rdfsum
