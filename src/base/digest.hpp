#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

namespace rdfsum {

/// A 128-bit hash, used as the identity of a text: among 2^31 texts, two collide with a
/// probability of 2^-67. It is not meant to resist collisions crafted on purpose.
struct Digest {
  std::uint64_t low = 0;
  std::uint64_t high = 0;

  bool operator==(const Digest&) const = default;
};

/// A digest in words of 32 bits, so that a record with one needs no padding.
using PackedDigest = std::array<std::uint32_t, 4>;

struct DigestHash {
  std::size_t operator()(const Digest& digest) const { return digest.low; }
};

/// XXH3-128. Names of summary nodes come from it, so it must never change.
Digest digest(std::string_view text, std::uint64_t seed = 0);

/// 32 hexadecimal digits.
std::string to_hex(const Digest& digest);

}  // namespace rdfsum
