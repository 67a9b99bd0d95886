#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "summary/overview/splitting.hpp"

namespace rdfsum {

/// Joins the two clusters that cost least to join, again and again.
class Merging {
 public:
  Merging(const Population& population, const std::vector<NodeCluster>& clusters);

  /// Where a reader would stop: at 30 groups or fewer, before a join that hides a real difference.
  [[nodiscard]] std::size_t usual_size() const { return usual_size_; }
  /// Each cluster's group, numbered from 0, where there are at most so many.
  [[nodiscard]] std::vector<std::size_t> cut(std::size_t groups) const;

 private:
  /// In order, the cluster that stays and that which goes into it.
  std::vector<std::pair<std::size_t, std::size_t>> joins_;
  std::size_t usual_size_ = 1;
};

}  // namespace rdfsum
