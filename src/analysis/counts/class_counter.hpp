#pragma once

#include <tsl/robin_map.h>

#include <array>
#include <span>

#include "analysis/counts/analyse.hpp"
#include "rdf/datatypes.hpp"
#include "summary/graph/set_pool.hpp"

namespace rdfsum {

/// From the nodes of a graph to the terms of its analysis.
struct TermIndex {
  IdVector<NodeId, Analysis::Id> ids;
  NodeSet type_properties;
};

/// A subject's properties, each with the sort of an object, in order.
using SortedArc = std::pair<Analysis::Id, Analysis::Id>;
using Arcs = std::span<const SortedArc>;

/// Fills in an analysis's forms, sorts and type sets. It is shown each term, and then each subject.
class ClassCounter {
 public:
  using Id = Analysis::Id;

  ClassCounter(Analysis& analysis, const Reading& reading, const TermIndex& terms);

  /// Gives a number for the term's kind, datatype and language.
  Id add_term(NodeId node, std::string_view term, const Literal& literal,
              const LiteralValue& value);
  /// Gives the position in `forms` for each of those numbers.
  std::vector<Id> finish_terms();

  /// The order for `add_node`, which has the nodes of a type set together.
  [[nodiscard]] const NodeSet& subjects() const { return subjects_; }
  [[nodiscard]] Id sort(NodeId node) const { return sorts_[node]; }
  void add_node(NodeId node, Arcs arcs);
  /// Gives each node's sort.
  IdVector<NodeId, Id> finish();

 private:
  struct KeyHash {
    std::size_t operator()(const std::array<Id, 4>& k) const {
      return hash_ids(k[0], k[1], k[2], k[3]);
    }
  };

  Id form_of(const Analysis::Form& form);
  Id sort_of(Analysis::Sort sort);
  void finish_type_set();

  Analysis* analysis_;
  NodeSet subjects_;
  IdVector<NodeId, bool> is_object_;
  /// Each node's type set until its term is shown, and then its sort.
  IdVector<NodeId, Id> sorts_;
  /// For each type set, and then for each sort, that which stands for it in `sort_sets`.
  std::vector<Id> general_sets_, general_sorts_;
  std::map<Analysis::Form, Id> forms_;
  /// By what a term has besides its text: its plain form, and then its forms by ValueType.
  std::map<std::string, std::vector<Id>, std::less<>> forms_by_ending_;
  tsl::robin_map<std::pair<Id, Id>, Id, IdHash> sort_ids_;
  SetPool sort_sets_;

  /// Of the type set at hand.
  Id type_set_ = Analysis::none;
  tsl::robin_map<std::array<Id, 4>, Count, KeyHash> cardinalities_;
  tsl::robin_map<std::pair<Id, Id>, Count, IdHash> links_;
  NodeSet general_values_;
};

}  // namespace rdfsum
