#pragma once

#include <map>
#include <string>
#include <vector>

#include "rdfsum/summary/summary.hpp"
#include "summary/overview/titles.hpp"

namespace rdfsum {

/// An overview's tree, cut at one size: for the term of each group of the finest cut, the group
/// that it lies in.
using Cut = std::map<std::string, GroupName>;

struct OverviewLevel {
  Summary summary;
  std::map<Summary::Index, Title> titles;
  /// Where each node of the finest overview is in this one.
  std::vector<Summary::Index> positions;
};

/// One for each cut. The cuts go from the fewest groups to the most.
std::vector<OverviewLevel> levels_of(Summary finest, const std::vector<Cut>& cuts, unsigned jobs);

}  // namespace rdfsum
