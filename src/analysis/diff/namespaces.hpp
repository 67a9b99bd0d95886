#pragma once

#include <map>
#include <string>
#include <vector>

#include "rdfsum/diff/diff.hpp"

namespace rdfsum {

/// The terms that changed only their namespace.
struct Moves {
  /// There is one change for each pair of an old and a new namespace.
  std::vector<StructuralChange> changes;
  /// Maps each old term to its new spelling, even if the newer graph lacks that term.
  std::map<std::string, std::string> renamed;
};

Moves find_moves(const Baseline& before, const Baseline& after);

Baseline with_new_names(const Baseline& baseline, const Moves& moves);

}  // namespace rdfsum
