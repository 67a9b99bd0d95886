#pragma once

#include <optional>
#include <string>
#include <vector>

#include "rdfsum/query/check.hpp"

namespace rdfsum {

/// What a property has instead of a literal's form.
struct Misfit {
  /// Such as "text in en".
  std::string has;
  /// The literal in that form, if it can have it.
  std::string suggestion;
};

/// None if the literal can equal a value of the property or, if it is `compared`, be compared with
/// one.
std::optional<Misfit> find_misfit(const std::string& term, const std::string& property,
                                  bool compared, const GroupsOf& groups_of,
                                  const QueryOptions& options);

}  // namespace rdfsum
