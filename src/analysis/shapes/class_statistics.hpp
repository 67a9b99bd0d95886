#pragma once

#include <functional>
#include <map>
#include <memory>
#include <set>
#include <string>
#include <unordered_map>
#include <vector>

#include "rdf/labels.hpp"
#include "rdfsum/description/description.hpp"
#include "rdfsum/rdf/read_options.hpp"
#include "rdfsum/summary/summary.hpp"
#include "summary/graph/graph.hpp"
#include "summary/graph/set_pool.hpp"
#include "summary/graph/vocabulary.hpp"

namespace rdfsum {

TermKind kind_of(std::string_view term);

/// All that a constraint can see of a value. Values alike in this are of one sort.
struct Sort {
  TermKind kind = TermKind::iri;
  std::string datatype = {};
  bool well_formed = true;
  SetId classes = empty_set;
};

/// The sorts are the nodes of a quotient, so a SetPool can hold sets of them.
using SortId = NodeId;

/// The nodes that have exactly the same explicit classes.
struct TypeSet {
  /// So many of them have so many values of a property, of just these sorts.
  struct Cardinality {
    NodeId property;
    SetId sorts;
    Count values;
    Count nodes;
  };
  struct Link {
    NodeId property;
    SortId sort;
    Count triples;
  };

  Count size = 0;
  /// Their classes, and those above them that have explicit instances too.
  SetId inherited = empty_set;
  std::vector<Cardinality> cardinalities;
  std::vector<Link> links;
};

/// A graph, counted by class. Its ids and orders depend on how the graph was loaded, so a writer
/// sorts by text.
struct ClassStatistics {
  struct Class {
    /// The properties that give it its explicit instances.
    std::set<std::string> given_by;
    /// Whether rdf:type and rdfs:subClassOf lead to all its instances, inherited ones included.
    bool plainly_typed = true;
  };

  Count triples = 0;
  Count subjects = 0;
  Count objects = 0;
  /// The triples of each property.
  std::map<NodeId, Count> properties;
  /// Those with explicit instances.
  std::map<NodeId, Class> classes;
  /// By their classes. Untyped nodes are in none.
  std::map<SetId, TypeSet> type_sets;
  IdVector<SortId, Sort> sorts;
  SetPool sets;

  Typing typing;
  /// Of the properties and the classes.
  std::unordered_map<NodeId, std::string> terms;
  Labels labels;
  Prefixes prefixes;

  /// Whether another document can refer to this class: a blank node's label means nothing there.
  [[nodiscard]] bool has_name(NodeId node) const {
    const TermKind kind = kind_of(terms.at(node));
    return kind == TermKind::iri || kind == TermKind::literal;
  }
};

using TermVisit = std::function<void(NodeId, std::string_view)>;

/// Fills in all but the labels and the prefixes. `for_each_term` streams every node's term, and
/// `terms` is asked for those of the properties and classes.
std::unique_ptr<ClassStatistics> count_by_class(
    Graph graph, const Typing& typing, const std::function<void(const TermVisit&)>& for_each_term,
    const Vocabulary::Source& terms);

}  // namespace rdfsum
