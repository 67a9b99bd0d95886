#pragma once

#include <string>
#include <vector>

#include "rdf/names.hpp"
#include "summary/overview/features.hpp"

namespace rdfsum {

/// What a group's title is chosen from.
struct GroupFacts {
  Count size = 0;
  std::vector<const Item*> items;
  /// How many members have each class, by a triple of their own.
  tsl::robin_map<NodeId, Count, IdHash> classes;
};

struct Title {
  std::string text;
  /// The same with terms for names and without shares. No other group has it.
  std::string identity;
};

/// A title for each group. It is true of nine in ten members, or says of what share it is.
std::vector<Title> titles_of(const std::vector<GroupFacts>& groups, const Population& population,
                             const ProfiledGraph& graph, const Taxonomy& taxonomy,
                             const Names& names);

}  // namespace rdfsum
