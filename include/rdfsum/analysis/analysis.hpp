#pragma once

#include <compare>
#include <cstdint>
#include <limits>
#include <map>
#include <string>
#include <vector>

#include "rdfsum/description/zoom.hpp"
#include "rdfsum/rdf/read_options.hpp"

namespace rdfsum {

/// The narrowest kind of column that holds a value without changing it.
enum class ValueType : std::uint8_t {
  text,
  unstorable,      ///< its text has U+0000
  small_integer,   ///< a double holds it exactly
  integer,         ///< 64 bits hold it
  binary_decimal,  ///< a decimal that a double holds exactly
  decimal,
  floating,
  year,
  numeral,  ///< of an unknown datatype, and spelled as a number is printed
  boolean,
  date,
  time,
  timestamp,
  zoned_timestamp,
  oversized,  ///< an IRI or a blank node that is too long for a B-tree
  suspect,    ///< an IRI that ends as if a value had been missing, as in /null
};

/// All that one reading of a graph's triples tells: the counts by class and by group, from which
/// every report, export and table comes. It speaks of terms, in N-Triples, and all of its lists are
/// sorted, so it does not depend on how the graph was loaded.
struct Analysis {
  /// A position in one of the lists.
  using Id = std::uint32_t;
  static constexpr Id none = std::numeric_limits<Id>::max();

  /// A class or a property, in use or declared; a SKOS concept; or an end of a relation.
  struct Term {
    std::string term;
    std::string label = {};  ///< empty if it has none
    bool is_class = false;
    bool is_property = false;
    /// By its type, or as the subject of a schema triple.
    bool declared = false;
    /// The nodes that have this class by a triple of their own, and the properties of those
    /// triples.
    std::int64_t instances = 0;
    std::vector<Id> given_by = {};
    /// The triples that have this property, and their distinct subjects.
    std::int64_t triples = 0;
    std::int64_t subjects = 0;
    /// Its own sort, if it is a subject or an object.
    Id sort = none;
    /// It has the class skos:Concept.
    bool is_concept = false;
    bool deprecated = false;
    /// It is an owl:ObjectProperty, or an owl:DatatypeProperty.
    bool takes_resources = false;
    bool takes_literals = false;
    /// By an ontology that was added.
    bool declared_elsewhere = false;
    bool operator==(const Term&) const = default;
  };

  /// A triple between two of the terms, of RDFS's four properties, skos:broader, skos:narrower,
  /// owl:equivalentClass, or schema.org's domainIncludes and rangeIncludes. A union has one for
  /// each member of its list.
  struct Relation {
    Id subject = 0;
    Id property = 0;
    Id object = 0;
    auto operator<=>(const Relation&) const = default;
  };

  /// What a value is, apart from its text.
  struct Form {
    TermKind kind = TermKind::iri;
    std::string datatype = {};
    std::string language = {};
    bool well_formed = true;
    ValueType type = ValueType::text;
    auto operator<=>(const Form&) const = default;
  };

  /// Values of one form and one type set. The latter is `none` for those that are no subject.
  struct Sort {
    Id form = 0;
    Id type_set = none;
    auto operator<=>(const Sort&) const = default;
  };

  /// The subjects that have exactly the same classes, or none, and are in one group of the
  /// overview.
  struct TypeSet {
    /// So many of them have so many values of a property.
    struct Cardinality {
      Id property = 0;
      Id sorts = 0;  ///< the set of those values' sorts
      std::uint32_t values = 0;
      /// Whether each of those values is in another language.
      bool one_per_language = false;
      std::int64_t nodes = 0;
      auto operator<=>(const Cardinality&) const = default;
    };
    struct Link {
      Id property = 0;
      Id sort = 0;
      std::int64_t triples = 0;
      auto operator<=>(const Link&) const = default;
    };

    std::vector<Id> classes;
    Summary::Index group = none;  ///< at the stored level; `none` without an overview
    std::int64_t size = 0;
    std::vector<Cardinality> cardinalities = {};
    std::vector<Link> links = {};
    bool operator==(const TypeSet&) const = default;
  };

  /// One of the triples that have a property and an object of a form. Its terms are cut to 200
  /// characters, and a blank node is `[]`.
  struct Witness {
    Id property = 0;
    Id form = 0;
    std::string subject;
    std::string object;
  };

  /// A summary with its statistics, which `statistics_of` spells out.
  struct Level {
    /// As Statistics::Values, with positions in `forms` and in `samples`.
    struct Values {
      Summary::Index node = 0;
      Summary::Index property = 0;
      Id form = 0;
      Id min_value = none;
      Id max_value = none;
      Id commonest = none;
      std::int64_t triples = 0;
      std::int64_t distinct_values = 0;
      std::int64_t ill_formed = 0;
      std::int64_t commonest_triples = 0;
      bool operator==(const Values&) const = default;
    };

    Summary summary;
    /// These two are as in Description and in Zoom.
    std::map<Summary::Index, Title> titles = {};
    std::map<Summary::Index, Summary::Index> parents = {};
    std::vector<Statistics::Cardinality> cardinalities = {};
    std::vector<Values> values = {};
    std::map<Summary::Index, std::vector<std::string>> examples = {};
  };

  /// False for a dataset that has only its profile graph. Then there are no relations, type sets
  /// or values, and `subjects` and `objects` are 0.
  bool read_triples = true;
  Typing typing;
  Prefixes prefixes;
  GraphCounts graphs;
  /// Of the labels.
  std::string language = "en";
  About about;
  std::int64_t triples = 0;
  std::int64_t subjects = 0;
  std::int64_t objects = 0;
  std::int64_t scheme_twins = 0;  ///< as in Statistics

  std::vector<Term> terms;
  std::vector<Relation> relations;
  std::vector<Form> forms;
  std::vector<Sort> sorts;
  /// Their sorts are only as fine as a shape can see: they have no language, no type but `text`,
  /// and the first type set with the same classes, or `none` without any.
  std::vector<std::vector<Id>> sort_sets;
  std::vector<TypeSet> type_sets;
  /// For the properties that have values of several forms or odd ones, or a range.
  std::vector<Witness> witnesses;
  /// Whether `add_ontology` has given it relations that are not in the graph.
  bool has_ontology = false;

  /// An overview at all its sizes, from the fewest groups to the most, or one summary of another
  /// kind. There is none if only the classes were counted.
  std::vector<Level> levels;
  /// The level that is the stored summary.
  std::size_t stored = 0;
  /// The least, the greatest and the commonest values.
  std::vector<std::string> samples;
  /// Of the examples and the commonest values.
  std::map<std::string, std::string> labels;
};

/// A position in `terms`, or `none`.
Analysis::Id find_term(const Analysis& analysis, std::string_view term);

/// These read nothing but the analysis, which must have a level. The SQL of an oddity names the
/// schema of `dataset`.
Statistics::Values spelled_out(const Analysis& analysis, const Analysis::Level::Values& row);
Statistics statistics_of(const Analysis& analysis, std::size_t level);
Description description_of(const Analysis& analysis, const std::string& dataset);
Zoom zoom_of(const Analysis& analysis);

}  // namespace rdfsum
