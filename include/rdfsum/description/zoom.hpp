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
    /// Maps each group to the group that contains it in the level before. It is empty for the first
    /// level.
    std::map<Summary::Index, Summary::Index> parents = {};
  };

  /// The levels are ordered from the fewest groups to the most.
  std::vector<Level> levels;
  /// The position of the stored summary in `levels`. Only that level has its members in
  /// `summary_members`.
  std::size_t stored = 0;
  /// The labels of the examples and of the commonest values of all levels, by term.
  std::map<std::string, std::string> labels = {};
};

/// Removes everything that shows a single member or value: the examples, the commonest values and
/// the ranges of values.
void remove_examples(Description& description);
void remove_examples(Zoom& zoom);

}  // namespace rdfsum
