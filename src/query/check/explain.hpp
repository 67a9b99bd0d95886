#pragma once

#include "query/check/solver.hpp"

namespace rdfsum {

/// Fills in the verdict's `conflict`, `unknown` and `tight`, for a query that has no answer.
void explain_emptiness(Verdict& verdict, const Query& query, const Model& model,
                       const Solver& solver, Work work);

/// Spells a pattern as it could be written in the query.
std::string describe(const Query& query, const Pattern& pattern);

}  // namespace rdfsum
