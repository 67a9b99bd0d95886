#pragma once

#include <string>
#include <string_view>

#include "rdfsum/query/check.hpp"
#include "rdfsum/store/database.hpp"

namespace rdfsum {

struct QueryReport {
  /// The summary that the query was checked against. If it is saturated, the verdict holds for the
  /// saturated graph, and otherwise for the explicit triples.
  Summary summary;
  Verdict verdict;
};

/// Checks a query against a stored summary, which must not be stale. If no summary is named, it
/// takes the newest saturated summary that is current, and makes one if there is none. An attached
/// store is summarized afresh.
QueryReport check_query(const Database& database, const std::string& dataset,
                        std::string_view sparql, const std::string& summary = {},
                        QueryOptions options = {});

}  // namespace rdfsum
