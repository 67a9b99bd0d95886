#pragma once

#include "query/check/solver.hpp"

namespace rdfsum {

/// Fills in the `conflict`, `unknown` and `tight` of a query that is empty.
void explain_emptiness(Verdict& verdict, const Query& query, const Model& model,
                       const Solver& solver, Work work);

/// A pattern as the query could have it.
std::string describe(const Query& query, const Pattern& pattern);

}  // namespace rdfsum
