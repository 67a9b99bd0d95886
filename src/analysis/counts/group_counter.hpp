#pragma once

#include <memory>

#include "analysis/counts/class_counter.hpp"
#include "analysis/counts/value_rows.hpp"
#include "summary/graph/buckets.hpp"

namespace rdfsum {

/// Fills in the statistics of an analysis's levels. It counts for the last level, and sums that up
/// for those before. Of the terms it keeps a few for each row.
class GroupCounter {
 public:
  using Id = Analysis::Id;
  using Index = Summary::Index;

  /// Takes the reading's groups.
  GroupCounter(Analysis& analysis, Reading& reading, const TermIndex& terms);

  /// Tells whether the term is an object.
  bool add_term(NodeId node, std::string_view term, Id form, const LiteralValue& value);
  /// `forms` is as ClassCounter gives it.
  void finish_terms(const std::vector<Id>& forms);
  void add_node(NodeId node, Arcs arcs);
  void finish();

 private:
  using Cell = CellId;
  struct Tier {
    tsl::robin_map<std::pair<Index, Index>, Cell, IdHash> cells;
    /// In the level before: of each node, and of each cell.
    std::vector<Index> above;
    std::vector<Cell> cells_above;
    ValueRows rows;
    /// Those that the rows lack so far.
    LargeVector<ValueUse> uses;
    /// For each group, the IRIs that are in the most triples, with that number negated.
    std::map<Index, std::vector<std::pair<Count, std::string>>> examples;
  };

  Cell cell_of(std::size_t level, Index node, Index property);
  Cell last_cell_of(Index node, Index property);
  void merge_uses();
  void offer_example(std::size_t level, Index group, std::pair<Count, std::string_view> example);
  void correct_above();
  void write_values(std::size_t level, const std::vector<Id>& forms);

  Analysis* analysis_;
  std::vector<Tier> tiers_;
  /// At the last level: of each node, and of each term that is a property.
  IdVector<NodeId, Index> places_;
  std::vector<Index> properties_;
  /// The cells of the first nodes that were asked for, by property, which is faster than their map.
  std::vector<std::vector<Cell>> cell_rows_;
  std::size_t in_cell_rows_ = 0;
  IdVector<NodeId, std::uint32_t> degrees_;
  std::unique_ptr<Buckets<NodeId, Cell>> incoming_;
  /// Of the uses that wait.
  LargeVector<CountedValue> values_;
  TextStore texts_;
  std::size_t waiting_uses_ = 0;
  /// What the written rows show, each with its number.
  LargeVector<std::pair<std::string_view, Id>> samples_;
  TextStore sample_texts_;
  /// The cells that have the term at hand, with its triples there.
  std::vector<std::pair<Cell, Count>> holders_;
};

}  // namespace rdfsum
