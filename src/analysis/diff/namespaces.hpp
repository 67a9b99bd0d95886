#pragma once

#include <map>
#include <string>
#include <vector>

#include "rdfsum/diff/diff.hpp"

namespace rdfsum {

/// The terms that changed only their namespace.
struct Moves {
  /// One for each pair of namespaces.
  std::vector<StructuralChange> changes;
  /// The new term for each old one, also where the newer graph lacks it.
  std::map<std::string, std::string> renamed;
};

Moves find_moves(const Baseline& before, const Baseline& after);

Baseline with_new_names(const Baseline& baseline, const Moves& moves);

}  // namespace rdfsum
