#pragma once

#include "summary/kinds/assemble.hpp"
#include "summary/overview/titles.hpp"

namespace rdfsum {

/// The summary of a graph whose nodes are all in groups. `facts` has the groups of resources, and
/// `names` has those and then that of the literals, if there are any. `properties` are
/// the ones in use. The summary is tidy.
Assembled build_overview(const ProfiledGraph& graph, const NodeSet& properties, NodeMap group_of,
                         const std::vector<GroupFacts>& facts, std::span<const GroupName> names);

}  // namespace rdfsum
