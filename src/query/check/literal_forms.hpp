#pragma once

#include <optional>
#include <string>
#include <vector>

#include "rdfsum/query/check.hpp"

namespace rdfsum {

/// Says what a property's values are like, when a literal in the query has another form.
struct Misfit {
  /// What the property has, such as "text in en".
  std::string has;
  /// The literal rewritten in that form. It is empty if the literal cannot take the form.
  std::string suggestion;
};

/// Gives `nullopt` if the literal `term` can equal a value of the property or, if `compared`, can
/// be compared with one.
std::optional<Misfit> find_misfit(const std::string& term, const std::string& property,
                                  bool compared, const GroupsOf& groups_of,
                                  const QueryOptions& options);

}  // namespace rdfsum
