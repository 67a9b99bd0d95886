#pragma once

#include "rdf/short_names.hpp"
#include "rdfsum/analysis/analysis.hpp"

namespace rdfsum {

/// `schema` is the dataset's, for the SQL.
std::vector<Oddity> find_oddities(const Analysis& analysis, const ShortNames& names,
                                  const std::string& schema);

}  // namespace rdfsum
