#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "rdfsum/rdf/read_options.hpp"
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
    misspelt_term,
    suspect_iri,
    outside_range,
    outside_domain,
    deprecated_in_use,
    other_namespace,
    hierarchy_cycle,
  };
  /// A fault is something that the publisher would mend.
  enum class Severity { fault, note };

  Kind kind = Kind::ill_formed;
  std::string text;  ///< for people
  std::int64_t count = 0;
  /// Gives `count` rows.
  std::string sql;
  /// The properties or classes that it is about.
  std::vector<std::string> terms = {};
  Severity severity = Severity::fault;
  /// One of its cases, for people, where the text names none.
  std::string example = {};
};

std::string_view to_string(Oddity::Kind kind);

/// The terms that one property puts above each other. Blank nodes are left out.
struct TermHierarchy {
  struct Node {
    std::string term;
    std::string label = {};
    /// The distinct terms below it.
    std::int64_t descendants = 0;
    /// These three are for `top`. The instances are of it and of those below it.
    std::int64_t instances = 0;
    std::int64_t children = 0;
    std::optional<std::size_t> parent = std::nullopt;
  };

  /// rdfs:subClassOf, rdfs:subPropertyOf or skos:broader.
  std::string property;
  std::int64_t terms = 0;
  /// The terms on the longest way down. Those of a cycle count as one.
  std::int64_t depth = 0;
  /// The terms that have children, and no parent but owl:Thing or rdfs:Resource. The largest is
  /// first.
  std::vector<Node> roots = {};
  /// The most telling terms, each after its parent, so that any number of the first make a tree.
  std::vector<Node> top = {};
};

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

  /// A class or a property that has a name, and is used or declared.
  struct Term {
    std::string term;
    std::string label = {};
    /// Its instances, or its triples.
    std::int64_t uses = 0;
    /// The rest are for a property. The subjects are 0 where the triples are not stored.
    std::int64_t subjects = 0;
    std::vector<std::string> domains = {};
    std::vector<std::string> ranges = {};
    bool declared = false;
  };
  /// The triples of a group's property that lead to instances of a class.
  struct ClassTarget {
    std::string type;
    std::int64_t triples = 0;
  };
  /// What most of the triples are about.
  enum class Content { data, ontology, thesaurus };

  About about = {};
  Content content = Content::data;
  /// Both are sorted by term.
  std::vector<Term> classes = {};
  std::vector<Term> properties = {};
  std::vector<TermHierarchy> hierarchies = {};
  /// By a group of an overview and a property: a few classes that nearly all the resources which it
  /// leads to have between them, where those are in several groups or in one that is no whole
  /// class.
  std::map<std::pair<Summary::Index, Summary::Index>, std::vector<ClassTarget>> targets = {};
  GraphCounts graphs = {};
};

}  // namespace rdfsum
