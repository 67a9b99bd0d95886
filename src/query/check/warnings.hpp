#pragma once

#include "query/sparql/query.hpp"
#include "rdfsum/query/check.hpp"

namespace rdfsum {

/// In the order of their lines. `empty` is the verdict, which explains the required patterns
/// itself.
std::vector<Verdict::Warning> find_warnings(const Query& query, const Summary& summary,
                                            const GroupsOf& groups_of, const QueryOptions& options,
                                            bool empty);

}  // namespace rdfsum
