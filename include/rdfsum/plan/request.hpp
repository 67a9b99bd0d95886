#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "rdfsum/summary/summary.hpp"

namespace rdfsum {

/// How nodes are grouped. All give the same summary.
enum class Algorithm {
  profile,      ///< on the profile graph, which is small and serves further kinds too
  global,       ///< on the triples, whole
  incremental,  ///< on the triples, one at a time
};

/// How the summary of the saturated graph is reached. Both give the same nodes and edges.
enum class Route {
  shortcut,    ///< saturates a quotient: fast, but some edge counts may be unknown
  saturation,  ///< saturates the triples, in memory
};

/// These throw UsageError.
Algorithm parse_algorithm(std::string_view name);
Route parse_route(std::string_view name);

std::string_view to_string(Algorithm algorithm);
std::string_view to_string(Route route);

/// Which summary to make.
struct Request {
  Kind kind = {};
  /// Summarizes the graph with all that RDFS entails.
  bool saturate = false;
  /// Properties that join no clique: IRIs, prefixed names, or `common`.
  std::vector<std::string> generic = {};
  /// Without one, the fastest exact route. One that is not exact here is an Error.
  std::optional<Route> via = std::nullopt;
  /// Without one, the fastest. One that does not apply to the kind gives way to `global`.
  std::optional<Algorithm> algorithm = std::nullopt;
  /// Empty: the kind's name, then `-generic` and `-saturated` where they apply.
  std::string name = {};
  /// IRIs or prefixed names. The stored profile graph does not know them, so the triples are read.
  Typing typing = {};
  /// For an overview, the most groups besides that of the literals: 1 to 1,000. Without it, up to
  /// 30, and fewer where more would tell nothing new.
  std::optional<std::int64_t> groups = std::nullopt;
  /// The language tag that labels are chosen by.
  std::string language = "en";
};

/// The name that the summary gets.
std::string summary_name(const Request& request);

/// Throws UsageError for a request that no graph could satisfy.
void check(const Request& request);

/// How a summary was made.
struct Method {
  Algorithm algorithm = Algorithm::profile;
  std::optional<Route> route = std::nullopt;  ///< none unless saturated
};

}  // namespace rdfsum
