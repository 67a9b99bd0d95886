#pragma once

#include <deque>
#include <memory>
#include <optional>

#include "analysis/counts/class_counter.hpp"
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
  /// A node of a summary with one of its properties, as a position among the cardinalities.
  using Cell = std::uint32_t;
  struct Sample {
    std::string term;
    long double magnitude = 0;
    Id position = Analysis::none;
  };
  using Kept = std::shared_ptr<Sample>;
  /// The values of one form in one cell.
  struct ValueRow {
    Cell cell = 0;
    Id form = 0;
    Count triples = 0;
    Count distinct = 0;
    Count ill_formed = 0;
    Count commonest_triples = 0;
    Kept least = {}, greatest = {}, commonest = {};

    void add(const ValueRow& other);
  };
  struct Tier {
    tsl::robin_map<std::pair<Index, Index>, Cell, IdHash> cells;
    /// In the level before: of each node, and of each cell.
    std::vector<Index> above;
    std::vector<Cell> cells_above;
    tsl::robin_map<std::pair<Cell, Id>, std::uint32_t, IdHash> row_of;
    std::deque<ValueRow> rows;
    /// For each group, the IRIs that are in the most triples, with that number negated.
    std::map<Index, std::vector<std::pair<Count, std::string>>> examples;
  };

  Cell cell_of(std::size_t level, Index node, Index property);
  ValueRow& row_of(std::size_t level, Cell cell, Id form);
  void offer_example(std::size_t level, Index group, std::pair<Count, std::string_view> example);
  void correct_above(const ValueRow& single);
  void write_values(std::size_t level, const std::vector<Id>& forms);

  Analysis* analysis_;
  std::vector<Tier> tiers_;
  /// At the last level: of each node, and of each term that is a property.
  IdVector<NodeId, Index> places_;
  std::vector<Index> properties_;
  IdVector<NodeId, std::uint32_t> degrees_;
  std::optional<Buckets<NodeId, Cell>> incoming_;
  Kept spare_;
  /// The cells that have the term at hand, with its triples there.
  std::vector<std::pair<Cell, Count>> holders_;
};

}  // namespace rdfsum
