#pragma once

#include <array>
#include <string>
#include <vector>

#include "rdfsum/summary/summary.hpp"

namespace rdfsum {

/// The groups and edges that one summary has, and another lacks. Counts play no part.
struct Extras {
  std::vector<Summary::Node> groups;
  /// Each edge is given as its subject, property and object.
  std::vector<std::array<Summary::Node, 3>> edges;
};

/// Gives what `summary` has and `other` lacks. Groups are compared by name, so this is meaningful
/// only for the kinds that come from profiles, whose groups are named by their definitions.
Extras only_in(const Summary& summary, const Summary& other);

}  // namespace rdfsum
