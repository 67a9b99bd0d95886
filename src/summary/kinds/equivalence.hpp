#pragma once

#include "rdfsum/summary/kind.hpp"
#include "summary/kinds/cliques.hpp"
#include "summary/kinds/grouping.hpp"

namespace rdfsum {

/// Groups the data nodes by their whole profiles.
Grouping by_profiles(const ProfiledGraph& graph);

/// Groups the nodes that a kind takes by their types; none under `weak` and `strong`.
Grouping group_typed(const ProfiledGraph& graph, const Kind& kind);

/// Basis::weak or Basis::strong, for a kind that uses cliques.
Basis clique_basis(const Kind& kind);

/// Groups all data nodes as a kind does, with the graph whole at hand. For `refined` this is
/// `typed-weak`, whose groups it then spreads over their classes.
Grouping group(const ProfiledGraph& graph, const Kind& kind, const Generic& generic);

}  // namespace rdfsum
