#pragma once

#include <cstdint>
#include <string>

#include "read/hdt/stream.hpp"

namespace rdfsum::hdt {

/// Strings in blocks. Each but the first of a block is what it adds to a prefix of the one before.
class Section {
 public:
  /// Checks each string's bounds, so that `find` need not.
  explicit Section(Stream& stream);

  [[nodiscard]] std::uint64_t size() const { return size_; }
  /// Writes the string of an index below `size`, and says how many bytes it went through.
  std::size_t find(std::uint64_t index, std::string& out) const;

 private:
  [[nodiscard]] bool is_sound() const;

  std::uint64_t size_ = 0;
  std::uint64_t block_size_ = 0;
  Sequence block_starts_;
  std::string text_;
};

enum class Role { subject, predicate, object };

/// The strings of the terms. Ids count from 1 in each role, and those that are both subjects and
/// objects come first in both.
class Dictionary {
 public:
  explicit Dictionary(Stream& stream)
      : shared_{stream}, subjects_{stream}, predicates_{stream}, objects_{stream} {}

  [[nodiscard]] bool has(Role role, std::uint64_t id) const;
  /// As `Section::find`, for an id that it has.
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
