#pragma once

#include <array>
#include <bit>
#include <cstdint>

#include "base/digest.hpp"

namespace rdfsum {

/// A term's digest, of which one bit says whether it counts as a literal. Its words are short, so
/// that records need no padding.
class Key {
 public:
  Key() = default;
  Key(const Digest& digest, bool literal) : words_{std::bit_cast<Words>(digest)} {
    words_[3] = (words_[3] & ~1U) | (literal ? 1U : 0U);
  }

  [[nodiscard]] bool is_literal() const { return (words_[3] & 1U) != 0; }
  /// These three are independent.
  [[nodiscard]] std::size_t hash() const { return words_[0]; }
  [[nodiscard]] std::size_t bucket(std::size_t count) const { return words_[1] % count; }
  [[nodiscard]] std::size_t round(std::size_t count) const { return words_[2] % count; }

  auto operator<=>(const Key&) const = default;

 private:
  using Words = std::array<std::uint32_t, 4>;
  Words words_{};
};

struct KeyHash {
  std::size_t operator()(const Key& key) const { return key.hash(); }
};

}  // namespace rdfsum
