#pragma once

#include <cstdint>
#include <string>

#include "read/hdt/stream.hpp"

namespace rdfsum::hdt {

/// Strings stored in blocks. Except for the first of its block, a string is stored as the length of
/// the prefix that it shares with the one before, and then the rest.
class Section {
 public:
  /// Checks each string's bounds, so that `find` need not.
  explicit Section(Stream& stream);

  [[nodiscard]] std::uint64_t size() const { return size_; }
  /// Writes the string at `index`, which must be below `size`, and says how many bytes it scanned.
  std::size_t find(std::uint64_t index, std::string& out) const;

 private:
  [[nodiscard]] bool is_sound() const;

  std::uint64_t size_ = 0;
  std::uint64_t block_size_ = 0;
  Sequence block_starts_;
  std::string text_;
};

enum class Role { subject, predicate, object };

/// The strings of the terms. Ids count from 1 in each role, and the terms that are both subjects
/// and objects come first in both roles.
class Dictionary {
 public:
  explicit Dictionary(Stream& stream)
      : shared_{stream}, subjects_{stream}, predicates_{stream}, objects_{stream} {}

  [[nodiscard]] bool has(Role role, std::uint64_t id) const;
  /// Like `Section::find`. The dictionary must have the id.
  std::size_t find(Role role, std::uint64_t id, std::string& out) const;

 private:
  [[nodiscard]] const Section& own(Role role) const;
  [[nodiscard]] std::uint64_t shared(Role role) const {
    return role == Role::predicate ? 0 : shared_.size();
  }

  Section shared_;
  Section subjects_;
  Section predicates_;
  Section objects_;
};

}  // namespace rdfsum::hdt
