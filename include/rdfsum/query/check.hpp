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

/// The datatype, as a term, and the language of some literals. Both are empty for resources.
struct ValueForm {
  std::string datatype;
  std::string language;
};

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
  /// The forms of a property's values, the commonest first: of all, or else of some that are quick
  /// to find. Without it, there are no warnings about literals.
  std::function<std::vector<ValueForm>(const std::string& property, bool all)> forms_of = {};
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

  /// What looks like a slip, wherever it stands in the query.
  struct Warning {
    /// "unknown_term", "reversed", "literal_form" or "never_matches".
    std::string kind;
    std::int64_t line = 0;
    /// In N-Triples.
    std::string term;
    /// A term to write instead, or for "reversed" a pattern. It may be empty.
    std::string suggestion;
    std::string text;  ///< for people
    /// For "unknown_term", the suggestion and the next best.
    std::vector<std::string> nearest = {};
  };
  std::vector<Warning> warnings = {};
};

/// The groups that a term in N-Triples is a member of; none if the graph lacks it. No value at all
/// says that the members are not known, so that it may be in any.
using GroupsOf = std::function<std::optional<std::vector<Summary::Index>>(const std::string& term)>;

/// Checks a SPARQL query against a summary. Throws an Error with line and column for an invalid
/// query, for an update, and for what it is asked to unfold and cannot.
Verdict check_query(std::string_view sparql, const Summary& summary, const GroupsOf& groups_of,
                    const QueryOptions& options = {});

}  // namespace rdfsum
