#pragma once

#include "query/sparql/query.hpp"
#include "rdfsum/query/check.hpp"

namespace rdfsum {

/// Gives the warnings in the order of their lines. `empty` is the verdict: if it is true, the
/// verdict explains why the required patterns cannot match, and no "never_matches" repeats that.
std::vector<Verdict::Warning> find_warnings(const Query& query, const Summary& summary,
                                            const GroupsOf& groups_of, const QueryOptions& options,
                                            bool empty);

}  // namespace rdfsum
