#pragma once

#include <array>
#include <cstdint>
#include <functional>

#include "read/hdt/stream.hpp"

namespace rdfsum::hdt {

/// The ids of a subject, a predicate and an object.
using Ids = std::array<std::uint64_t, 3>;

/// Triples as trees of three levels, whose roots are the ids from 1 on. Each lower level is an
/// array of ids, with a bitmap that marks the last child of each parent.
class BitmapTriples {
 public:
  /// Reads what follows the control information, and checks that the levels fit each other.
  BitmapTriples(Stream& stream, const Control& control);

  /// The ids are given as the file has them, and may be missing from the dictionary.
  void for_each(const std::function<void(const Ids&)>& visit) const;

 private:
  [[nodiscard]] bool is_sound() const;

  /// Where in a triple each level belongs.
  std::array<std::size_t, 3> places_;
  Sequence last_branches_;
  Sequence last_leaves_;
  Sequence branches_;
  Sequence leaves_;
};

}  // namespace rdfsum::hdt
