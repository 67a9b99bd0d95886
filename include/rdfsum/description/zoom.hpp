#pragma once

#include <map>
#include <string>
#include <vector>

#include "rdfsum/description/description.hpp"

namespace rdfsum {

/// An overview at several sizes. Each level is an exact quotient with its own exact statistics, and
/// each of its groups lies inside one group of the level before.
struct Zoom {
  struct Level {
    Summary summary;
    Statistics statistics;
    /// For each group, that which holds it in the level before; empty for the first level.
    std::map<Summary::Index, Summary::Index> parents = {};
  };

  /// From the fewest groups to the most.
  std::vector<Level> levels;
  /// The level that is the stored summary, and so has its members in `summary_members`.
  std::size_t stored = 0;
  /// As in Description, for all levels.
  std::map<std::string, std::string> labels = {};
};

/// Takes out all that shows single members or values: examples, commonest values and ranges.
void remove_examples(Description& description);
void remove_examples(Zoom& zoom);

}  // namespace rdfsum
