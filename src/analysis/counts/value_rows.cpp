#include "analysis/counts/value_rows.hpp"

#include <algorithm>
#include <cmath>

#include "rdf/datatypes.hpp"
#include "rdf/term.hpp"

namespace rdfsum {

void ValueRow::add(const ValueRow& other) {
  const auto below = [](const Extreme& a, const Extreme& b) {
    return std::abs(a.magnitude - b.magnitude) >= 1
               ? a.magnitude < b.magnitude
               : precedes(split_literal(a.term), a.magnitude, split_literal(b.term), b.magnitude);
  };
  triples += other.triples;
  distinct += other.distinct;
  ill_formed += other.ill_formed;
  if (!other.least.term.empty()) {
    if (least.term.empty() || below(other.least, least)) least = other.least;
    if (greatest.term.empty() || below(greatest, other.greatest)) greatest = other.greatest;
  }
  if (other.commonest.empty() || other.commonest_triples < commonest_triples) return;
  if (other.commonest_triples > commonest_triples || other.commonest < commonest) {
    commonest = other.commonest;
  }
  commonest_triples = other.commonest_triples;
}

template <class Addition, class RowOf>
void ValueRows::merge(Buckets<CellId, Addition>& additions, const RowOf& row_of) {
  LargeVector<ValueRow> merged;
  merged.reserve(std::max(rows_.size() + rows_.size() / 4, std::size_t{16}));
  TextStore texts;
  auto old = rows_.begin();
  std::vector<ValueRow> in_cell;
  for (const CellId cell : IdRange<CellId>{additions.id_count()}) {
    for (in_cell.clear(); old != rows_.end() && old->cell == cell; ++old) in_cell.push_back(*old);
    for (const Addition& addition : additions[cell]) {
      const ValueRow row = row_of(addition);
      auto same = std::ranges::lower_bound(in_cell, row.form, {}, &ValueRow::form);
      if (same == in_cell.end() || same->form != row.form) {
        same = in_cell.insert(same, {cell, row.form});
      }
      same->add(row);
    }
    for (ValueRow& row : in_cell) {
      for (std::string_view* const text : {&row.commonest, &row.least.term, &row.greatest.term}) {
        if (!text->empty()) *text = texts[texts.add(*text)];
      }
      merged.push_back(row);
    }
  }
  rows_ = std::move(merged);
  texts_ = std::move(texts);
}

void ValueRows::add(std::span<const ValueUse> uses, std::span<const CountedValue> values,
                    std::size_t cells) {
  if (uses.empty()) return;
  Buckets<CellId, ValueUse> by_cell{cells, [&](const auto& add) {
                                      for (const ValueUse& use : uses) add(use.cell, use);
                                    }};
  merge(by_cell, [&](const ValueUse& use) {
    const auto& [form, well_formed, shown, extreme] = values[use.value];
    if (use.triples < 0) return ValueRow{use.cell, form, 0, -1, 0, -use.triples, shown};
    return ValueRow{use.cell,    form,  use.triples, 1,      well_formed ? 0 : use.triples,
                    use.triples, shown, extreme,     extreme};
  });
}

void ValueRows::add(const ValueRows& finer, std::span<const CellId> above, std::size_t cells) {
  Buckets<CellId, const ValueRow*> by_cell{cells, [&](const auto& add) {
                                             for (const ValueRow& row : finer.rows_) {
                                               add(above[row.cell], &row);
                                             }
                                           }};
  merge(by_cell, [](const ValueRow* row) { return *row; });
}

}  // namespace rdfsum
