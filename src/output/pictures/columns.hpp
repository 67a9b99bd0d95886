#pragma once

#include <cstddef>
#include <utility>
#include <vector>

namespace rdfsum {

/// Says which arrows a drawing in columns can take without growing past so many of them.
class Columns {
 public:
  Columns(std::size_t boxes, std::size_t most) : boxes_{boxes}, most_{most} {}

  /// Has `left` go in an earlier column than `right`, if that can be.
  bool order(std::size_t left, std::size_t right);

 private:
  std::size_t boxes_;
  std::size_t most_;
  std::vector<std::pair<std::size_t, std::size_t>> ordered_;
};

}  // namespace rdfsum
