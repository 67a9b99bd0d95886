#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "rdfsum/summary/summary.hpp"
#include "rdfsum/summary/title.hpp"

namespace rdfsum {

enum class TermKind { iri, blank, literal, triple };

std::string_view to_string(TermKind kind);

/// Exact counts over the explicit triples, by the node of a summary that their subject is in.
/// Terms are in N-Triples, and an empty one is none.
struct Statistics {
  /// A row of `summary_cardinalities`.
  struct Cardinality {
    Summary::Index node = 0;
    Summary::Index property = 0;
    std::int64_t members = 0;
    /// The fewest and the most values of one of those members; 0 where the triples are not stored.
    std::int64_t min_count = 0;
    std::int64_t max_count = 0;
    /// The members that have more than one.
    std::int64_t repeating = 0;

    bool operator==(const Cardinality&) const = default;
  };

  /// A row of `summary_values`.
  struct Values {
    Summary::Index node = 0;
    Summary::Index property = 0;
    TermKind kind = TermKind::iri;
    std::string datatype = {};
    std::string language = {};
    std::int64_t triples = 0;
    std::int64_t distinct_values = 0;
    /// Of the well-formed numbers and dates, by value.
    std::string min_value = {};
    std::string max_value = {};
    std::int64_t ill_formed = 0;  ///< triples
    /// The value that most triples have, cut to 200 characters; none for blank nodes.
    std::string commonest = {};
    std::int64_t commonest_triples = 0;

    bool operator==(const Values&) const = default;
  };

  /// Both are sorted by their first members.
  std::vector<Cardinality> cardinalities;
  std::vector<Values> values;
  /// For each group, the few IRIs that are in the most triples.
  std::map<Summary::Index, std::vector<std::string>> examples;
  /// The IRIs that begin with https, and also occur with http.
  std::int64_t scheme_twins = 0;
};

/// Something that may be a fault in the data.
struct Oddity {
  enum class Kind {
    ill_formed,
    mixed_datatypes,
    iris_and_literals,
    similar_names,
    undeclared,
    nearly_always_present,
    nearly_always_once,
  };

  Kind kind = Kind::ill_formed;
  std::string text;  ///< for people
  std::int64_t count = 0;
  /// Gives `count` rows.
  std::string sql;
  /// The properties or classes that it is about.
  std::vector<std::string> terms = {};
};

std::string_view to_string(Oddity::Kind kind);

/// What a dataset says of itself. What it does not say is empty.
struct About {
  /// The ontology, scheme or dataset that it is said of, in N-Triples.
  std::string term = {};
  std::string title = {};
  std::string description = {};
  std::string version = {};
  std::string license = {};

  bool operator==(const About&) const = default;
};

/// What is in a dataset, by the groups of one of its summaries.
struct Description {
  struct Totals {
    std::int64_t triples = 0;
    std::int64_t resources = 0;  ///< IRIs and blank nodes that are a subject or an object
    std::int64_t literals = 0;
    std::int64_t properties = 0;
    std::int64_t classes = 0;  ///< that have instances
  };

  /// The properties and classes in use whose IRIs begin alike.
  struct Namespace {
    std::string iri;
    std::string prefix = {};  ///< with its colon; empty if it has none
    std::int64_t properties = 0;
    std::int64_t classes = 0;
    /// Those with one of its properties, and those that give one of its classes.
    std::int64_t triples = 0;
  };

  Totals totals;
  std::vector<Namespace> vocabularies;  ///< the most used first
  Statistics statistics;
  std::vector<Oddity> oddities;  ///< by kind, and then the most striking first
  /// Those of the examples and commonest values that have one.
  std::map<std::string, std::string> labels;
  /// For each group of an overview, the parts of its label.
  std::map<Summary::Index, Title> titles = {};
};

}  // namespace rdfsum
