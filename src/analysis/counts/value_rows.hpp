#pragma once

#include <cstdint>
#include <string_view>

#include "base/memory/text_store.hpp"
#include "rdfsum/analysis/analysis.hpp"
#include "summary/graph/buckets.hpp"
#include "summary/graph/graph.hpp"

namespace rdfsum {

/// A node of a summary with one of its properties, as a position among a level's cardinalities.
using CellId = std::uint32_t;

/// The values of one form in one cell. An empty text stands for none.
struct ValueRow {
  struct Extreme {
    std::string_view term = {};
    long double magnitude = 0;
  };

  CellId cell = 0;
  Analysis::Id form = 0;
  Count triples = 0;
  Count distinct = 0;
  Count ill_formed = 0;
  Count commonest_triples = 0;
  std::string_view commonest = {};
  Extreme least = {}, greatest = {};

  void add(const ValueRow& other);
};

/// A term, as rows count it.
struct CountedValue {
  Analysis::Id form = 0;
  bool well_formed = true;
  /// What a row shows if this is its commonest value, and if it is its least or greatest.
  std::string_view shown = {};
  ValueRow::Extreme extreme = {};
};

/// That a cell has a value in so many triples. If they are negative, the value was counted once too
/// often as distinct, and is in at least that many triples.
struct ValueUse {
  CellId cell = 0;
  std::uint32_t value = 0;
  Count triples = 0;
};

/// The rows of one level, in order of cell and form. They may be far more than fit in memory, so
/// they are never looked up: many uses are sorted, and merged with them in one pass.
class ValueRows {
 public:
  void add(std::span<const ValueUse> uses, std::span<const CountedValue> values, std::size_t cells);
  /// Adds the rows of a finer level. `above` gives the cell here for each of its cells.
  void add(const ValueRows& finer, std::span<const CellId> above, std::size_t cells);
  [[nodiscard]] std::span<const ValueRow> rows() const { return rows_; }

 private:
  template <class Addition, class RowOf>
  void merge(Buckets<CellId, Addition>& additions, const RowOf& row_of);

  LargeVector<ValueRow> rows_;
  TextStore texts_;
};

}  // namespace rdfsum
