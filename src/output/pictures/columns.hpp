#pragma once

#include <cstddef>
#include <utility>
#include <vector>

namespace rdfsum {

/// Tells which arrows a drawing in columns can take without needing more than `most` columns.
class Columns {
 public:
  Columns(std::size_t boxes, std::size_t most) : boxes_{boxes}, most_{most} {}

  /// Requires `left` to be in an earlier column than `right`. If that is not possible, it gives
  /// false and changes nothing.
  bool order(std::size_t left, std::size_t right);

 private:
  std::size_t boxes_;
  std::size_t most_;
  std::vector<std::pair<std::size_t, std::size_t>> ordered_;
};

}  // namespace rdfsum
