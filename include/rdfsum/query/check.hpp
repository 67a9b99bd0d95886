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

/// The datatype, as a term, and the language that some literals share. Both are empty for
/// resources.
struct ValueForm {
  std::string datatype;
  std::string language;
};

struct QueryOptions {
  /// Also rewrites the query without property paths and property variables.
  bool unfold = false;
  /// The length at which unfolding cuts a path that can go round a cycle of the summary.
  std::int64_t max_length = 4;
  /// How many edges of the summary to look at before giving up. The default takes well under a
  /// second.
  std::int64_t work_limit = 50'000'000;
  /// What error messages call the query.
  std::string name = "query";
  /// These are used only to suggest a declaration for a prefix that the query does not declare.
  Prefixes known_prefixes = {};
  /// Gives the forms of a property's values, the commonest first. Unless `all` is set, it may give
  /// only the forms that are quick to find. Without this function, there are no warnings about
  /// literals.
  std::function<std::vector<ValueForm>(const std::string& property, bool all)> forms_of = {};
};

struct Verdict {
  /// If true, the query is proved to have no answer on the summarized graph. If false, the query
  /// may or may not have answers.
  bool empty = false;
  /// Why the summary could not decide; empty if it did.
  std::string undecided;
  /// The parts of the query that the check left out because they only narrow or decorate a result,
  /// such as "FILTER".
  std::vector<std::string> relaxed;

  struct Pattern {
    std::int64_t line = 0;
    std::string text;
  };
  /// If `empty`, these patterns cannot match together, though they can if any one of them is left
  /// out.
  std::vector<Pattern> conflict;

  struct Unknown {
    std::string term;
    std::string role;  ///< "property", "class" or "node"
    std::vector<std::string> nearest;
  };
  /// If `empty`, these are the terms of `conflict` that the graph does not have in those roles.
  std::vector<Unknown> unknown;

  /// If the query may have answers, these are the summary's nodes that each variable can fall in.
  /// The keys are the variables' names without `?`.
  std::map<std::string, std::vector<Summary::Index>> variables;
  /// False if the work limit left more nodes in `variables`, or more patterns in `conflict`, than
  /// are needed.
  bool tight = true;

  struct Unfolding {
    std::string sparql;
    /// Whether paths were cut short, so that the unfolded query may miss answers.
    bool partial = false;
  };
  std::optional<Unfolding> unfolding;

  /// Something that looks like a mistake, in any part of the query.
  struct Warning {
    /// "unknown_term", "reversed", "literal_form" or "never_matches".
    std::string kind;
    std::int64_t line = 0;
    /// The term that the warning is about, in N-Triples.
    std::string term;
    /// A term to write instead, or for "reversed" a pattern. It may be empty.
    std::string suggestion;
    std::string text;  ///< the warning, for people to read
    /// For "unknown_term", the suggestion followed by the next best terms.
    std::vector<std::string> nearest = {};
  };
  std::vector<Warning> warnings = {};
};

/// Gives the groups that a term in N-Triples is a member of. An empty list means that the graph
/// lacks the term. `nullopt` means that the members are not known, so the term may be in any group.
using GroupsOf = std::function<std::optional<std::vector<Summary::Index>>(const std::string& term)>;

/// Checks a SPARQL query against a summary. Throws an Error, with a line and a column, for an
/// invalid query, for an update, and for a query that it is asked to unfold and cannot.
Verdict check_query(std::string_view sparql, const Summary& summary, const GroupsOf& groups_of,
                    const QueryOptions& options = {});

}  // namespace rdfsum
