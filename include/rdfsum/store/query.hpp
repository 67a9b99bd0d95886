#pragma once

#include <string>
#include <string_view>

#include "rdfsum/query/check.hpp"
#include "rdfsum/store/database.hpp"

namespace rdfsum {

struct QueryReport {
  /// The one that the verdict holds for: for the saturated graph if it is saturated, and otherwise
  /// for the explicit triples.
  Summary summary;
  Verdict verdict;
};

/// Checks a query against a stored summary, which must not be stale. Without a name it takes the
/// newest saturated one that is current, and makes one if there is none. An attached store is
/// summarized afresh.
QueryReport check_query(const Database& database, const std::string& dataset,
                        std::string_view sparql, const std::string& summary = {},
                        QueryOptions options = {});

}  // namespace rdfsum
