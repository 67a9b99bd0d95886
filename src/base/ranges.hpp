#pragma once

#include <algorithm>
#include <cstdint>
#include <functional>
#include <numeric>
#include <span>
#include <vector>

namespace rdfsum {

template <class Range, class Value>
constexpr bool contains(const Range& range, const Value& value) {
  return std::find(range.begin(), range.end(), value) != range.end();
}

/// Its first elements, up to so many.
template <class Range>
constexpr auto up_to(std::size_t most, const Range& range) {
  return std::span{range.data(), std::min(range.size(), most)};
}

/// Sorts the items, and gives the new position of each.
template <class T, class Key = std::identity>
std::vector<std::uint32_t> put_in_order(std::vector<T>& items, const Key& key = {}) {
  std::vector<std::uint32_t> order(items.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::sort(order, [&](auto a, auto b) { return key(items[a]) < key(items[b]); });
  std::vector<std::uint32_t> positions(items.size());
  std::vector<T> sorted;
  sorted.reserve(items.size());
  for (const std::uint32_t old : order) {
    positions[old] = static_cast<std::uint32_t>(sorted.size());
    sorted.push_back(std::move(items[old]));
  }
  items = std::move(sorted);
  return positions;
}

}  // namespace rdfsum
