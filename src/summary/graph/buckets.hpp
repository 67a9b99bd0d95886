#pragma once

#include <cstdint>
#include <limits>
#include <numeric>
#include <span>
#include <stdexcept>
#include <vector>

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
    list([&](Id id, const T&) {
      ++starts_[index_of(id) + 2];
      ++total;
    });
    if (total > std::numeric_limits<std::uint32_t>::max()) {
      throw std::length_error{"a graph in memory holds at most 2^32 edges"};
    }
    std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
    values_.resize(total);
    list([&](Id id, const T& value) { values_[starts_[index_of(id) + 1]++] = value; });
  }

  [[nodiscard]] std::size_t id_count() const { return starts_.size() - 2; }
  std::span<T> operator[](Id id) { return {values_.data() + start(id), size(id)}; }
  std::span<const T> operator[](Id id) const { return {values_.data() + start(id), size(id)}; }

 private:
  [[nodiscard]] std::size_t start(Id id) const { return starts_[index_of(id)]; }
  [[nodiscard]] std::size_t size(Id id) const { return starts_[index_of(id) + 1] - start(id); }

  std::vector<std::uint32_t> starts_;
  std::vector<T> values_;
};

}  // namespace rdfsum
