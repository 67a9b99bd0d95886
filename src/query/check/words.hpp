#pragma once

#include <cstdint>
#include <vector>

#include "query/check/automaton.hpp"

namespace rdfsum {

/// The sequences of properties by which a path can lead through a summary.
struct Words {
  using Word = std::vector<Automaton::Step>;

  /// The shortest word comes first.
  std::vector<Word> words;
  /// Whether the path has more words than are listed.
  bool partial = false;
};

/// Gives the words that lead from a node of `from` to a node of `to`. If there are infinitely many,
/// it stops at `max_length`. It never gives more than 10,000 words, or more than the work allows.
Words allowed_words(const Automaton& path, const Domain& from, const Domain& to,
                    std::int64_t max_length, Work& work);

}  // namespace rdfsum
