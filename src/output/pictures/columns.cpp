#include "output/pictures/columns.hpp"

#include <algorithm>

namespace rdfsum {

bool Columns::order(std::size_t left, std::size_t right) {
  ordered_.emplace_back(left, right);
  // After `most_` rounds, some box is past the last column if a chain is too long or is a cycle.
  std::vector<std::size_t> column(boxes_);
  for (std::size_t round = 0; round < most_; ++round) {
    for (const auto& [from, to] : ordered_) column[to] = std::max(column[to], column[from] + 1);
  }
  if (*std::max_element(column.begin(), column.end()) < most_) return true;
  ordered_.pop_back();
  return false;
}

}  // namespace rdfsum
