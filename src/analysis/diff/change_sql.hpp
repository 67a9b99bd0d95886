#pragma once

#include "analysis/diff/namespaces.hpp"

namespace rdfsum {

/// Gives each loss the query that lists the resources concerned.
void add_sql(std::vector<StructuralChange>& changes, const Baseline& before, const Baseline& after,
             const Moves& moves, const DiffOptions& options);

}  // namespace rdfsum
