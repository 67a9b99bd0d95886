#pragma once

#include <algorithm>
#include <span>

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

}  // namespace rdfsum
