#pragma once

#include <map>
#include <string>

#include "query/check/model.hpp"

namespace rdfsum {

/// Rewrites each pattern with a path or a property variable, where it stands, as the union of the
/// plain patterns that the summary allows. The rest of the text stays as it is. `domains` narrows
/// the variables of the required patterns.
Verdict::Unfolding unfold(const Query& query, const Model& model,
                          const std::map<std::string, Domain>& domains,
                          const QueryOptions& options);

}  // namespace rdfsum
