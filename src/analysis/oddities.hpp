#pragma once

#include <string>
#include <vector>

#include "analysis/totals.hpp"

namespace rdfsum {

/// What oddities are found from.
struct Evidence {
  const Summary& summary;
  const Statistics& statistics;
  const TermUses& uses;
  /// The classes and properties that the data's own vocabulary declares, sorted.
  const std::vector<std::string>& declared;
  const ShortNames& names;
  /// The dataset's schema, for the SQL.
  std::string schema;
};

std::vector<Oddity> find_oddities(const Evidence& evidence);

}  // namespace rdfsum
