#pragma once

#include <algorithm>
#include <cstdint>
#include <limits>
#include <numeric>
#include <span>
#include <stdexcept>
#include <tuple>
#include <utility>
#include <vector>

#include "base/memory/budget.hpp"
#include "summary/graph/ids.hpp"

namespace rdfsum {

/// Values grouped by a dense id, in one array (a counting sort).
template <class Id, class T>
class Buckets {
 public:
  /// `list(add)` calls `add(id, value)` for each value. It runs twice: to count, and to fill.
  template <class List>
  Buckets(std::size_t id_count, const List& list) : starts_(id_count + 2, 0) {
    std::size_t total = 0;
    bool in_order = true;
    std::size_t last = 0;
    list([&](Id id, const T&) {
      ++starts_[index_of(id) + 2];
      ++total;
      in_order = in_order && std::exchange(last, index_of(id)) <= index_of(id);
    });
    if (total > std::numeric_limits<std::uint32_t>::max()) {
      throw std::length_error{"a graph in memory holds at most 2^32 edges"};
    }
    std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
    const auto place = [&](Id id, const T& value) { values_[starts_[index_of(id) + 1]++] = value; };
    if (in_order || id_count <= 2 * ranges ||
        total * sizeof(T) + id_count * sizeof(std::uint32_t) <= working_memory()) {
      values_.resize(total);
      list(place);
    } else {
      const auto dealt = in_ranges(total, list);
      values_.resize(total);
      for (const auto& [id, value] : dealt) place(id, value);
    }
  }

  [[nodiscard]] std::size_t id_count() const { return starts_.size() - 2; }
  std::span<T> operator[](Id id) { return {values_.data() + start(id), size(id)}; }
  std::span<const T> operator[](Id id) const { return {values_.data() + start(id), size(id)}; }

 private:
  static constexpr std::size_t ranges = 128;

  /// The values by ranges of ids, so that placing them jumps about in a small part at a time.
  template <class List>
  [[nodiscard]] auto in_ranges(std::size_t total, const List& list) const {
    const std::size_t width = id_count() / ranges + 1;
    std::vector<std::size_t> next;
    for (std::size_t first = 0; first < id_count(); first += width) {
      next.push_back(starts_[first + 1]);
    }
    LargeVector<std::pair<Id, T>, Residence::disk> dealt(total);
    list([&](Id id, const T& value) { dealt[next[index_of(id) / width]++] = {id, value}; });
    return dealt;
  }

  [[nodiscard]] std::size_t start(Id id) const { return starts_[index_of(id)]; }
  [[nodiscard]] std::size_t size(Id id) const { return starts_[index_of(id) + 1] - start(id); }

  LargeVector<std::uint32_t> starts_;
  LargeVector<T> values_;
};

/// Sorts rows by a key of dense ids: by its first one in buckets, which leaves small parts to sort.
template <class Row, class Key>
void sort_by_first(std::vector<Row>& rows, const Key& key) {
  if (std::ranges::is_sorted(rows, {}, key)) return;
  std::size_t count = 0;
  for (const Row& row : rows) count = std::max(count, index_of(std::get<0>(key(row))) + 1);
  Buckets<std::size_t, Row> parts{count, [&](const auto& add) {
                                    for (const Row& row : rows) {
                                      add(index_of(std::get<0>(key(row))), row);
                                    }
                                  }};
  auto next = rows.begin();
  for (std::size_t first = 0; first < count; ++first) {
    std::ranges::sort(parts[first], {}, key);
    next = std::ranges::copy(parts[first], next).out;
  }
}

}  // namespace rdfsum
