#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "rdfsum/rdf/read_options.hpp"
#include "rdfsum/summary/summary.hpp"

namespace rdfsum {

struct QueryOptions {
  /// Also rewrites the query without property paths and property variables.
  bool unfold = false;
  /// Where unfolding cuts a path that can go round a cycle of the summary.
  std::int64_t max_length = 4;
  /// Edges of the summary to look at before giving up; the default takes well under a second.
  std::int64_t work_limit = 50'000'000;
  /// What errors call the query.
  std::string name = "query";
  /// Only to suggest a declaration for a prefix that the query lacks.
  Prefixes known_prefixes = {};
};

struct Verdict {
  /// A proof that the query has no answer on the graph summarized. Otherwise it may have some.
  bool empty = false;
  /// Why the summary could not decide; empty if it did.
  std::string undecided;
  /// What was left out because it only narrows or decorates a result, such as "FILTER".
  std::vector<std::string> relaxed;

  struct Pattern {
    std::int64_t line = 0;
    std::string text;
  };
  /// If `empty`: patterns that cannot match together, though they can without any one of them.
  std::vector<Pattern> conflict;

  struct Unknown {
    std::string term;
    std::string role;  ///< "property", "class" or "node"
    std::vector<std::string> nearest;
  };
  /// If `empty`: the terms of `conflict` that the graph lacks in their roles.
  std::vector<Unknown> unknown;

  /// If possible: the summary's nodes that each variable can fall in, by the name without `?`.
  std::map<std::string, std::vector<Summary::Index>> variables;
  /// False if the work limit left more nodes in `variables`, or more patterns in `conflict`, than
  /// need be.
  bool tight = true;

  struct Unfolding {
    std::string sparql;
    /// Paths were cut, so it may lack answers.
    bool partial = false;
  };
  std::optional<Unfolding> unfolding;
};

/// The groups that a term in N-Triples is a member of; none if the graph lacks it. No value at all
/// says that the members are not known, so that it may be in any.
using GroupsOf = std::function<std::optional<std::vector<Summary::Index>>(const std::string& term)>;

/// Checks a SPARQL query against a summary. Throws an Error with line and column for an invalid
/// query, for an update, and for what it is asked to unfold and cannot.
Verdict check_query(std::string_view sparql, const Summary& summary, const GroupsOf& groups_of,
                    const QueryOptions& options = {});

}  // namespace rdfsum
