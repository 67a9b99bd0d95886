#pragma once

#include <vector>

#include "analysis/extents.hpp"
#include "rdfsum/tables/plan.hpp"

namespace rdfsum {

/// The classes that get tables, and those that get none only for lack of room. In both lists, the
/// largest class comes first.
struct ClassChoice {
  std::vector<Analysis::Id> chosen;
  std::vector<Analysis::Id> others;
};

/// `extents` are as `extents_of` gives them.
ClassChoice choose_classes(const Analysis& analysis, const std::vector<Extent>& extents,
                           const PlanOptions& options);

}  // namespace rdfsum
