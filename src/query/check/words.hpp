#pragma once

#include <cstdint>
#include <vector>

#include "query/check/automaton.hpp"

namespace rdfsum {

/// The sequences of properties by which a path can lead through a summary.
struct Words {
  using Word = std::vector<Automaton::Step>;

  /// The shortest first.
  std::vector<Word> words;
  /// There are more than these.
  bool partial = false;
};

/// Those from a node of `from` to a node of `to`. If they are endless, only up to `max_length`;
/// and never more than 10,000, or than the work allows.
Words allowed_words(const Automaton& path, const Domain& from, const Domain& to,
                    std::int64_t max_length, Work& work);

}  // namespace rdfsum
