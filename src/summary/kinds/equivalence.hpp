#pragma once

#include "rdfsum/summary/kind.hpp"
#include "summary/kinds/cliques.hpp"
#include "summary/kinds/grouping.hpp"

namespace rdfsum {

/// Groups the data nodes by their whole profiles.
Grouping by_profiles(const ProfiledGraph& graph);

/// Groups the nodes that the kind groups by their types. Under `weak` and `strong` there are none.
Grouping group_typed(const ProfiledGraph& graph, const Kind& kind);

/// Gives Basis::weak or Basis::strong, for a kind that uses cliques.
Basis clique_basis(const Kind& kind);

/// Groups all data nodes as the kind defines, with the whole graph at hand. For `refined` it gives
/// the groups of `typed-weak`, which `assemble` then spreads over their classes.
Grouping group(const ProfiledGraph& graph, const Kind& kind, const Generic& generic);

}  // namespace rdfsum
