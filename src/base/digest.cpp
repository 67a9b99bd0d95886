#include "base/digest.hpp"

#include <fmt/core.h>

#define XXH_INLINE_ALL
#include <xxhash.h>

namespace rdfsum {

Digest digest(std::string_view text, std::uint64_t seed) {
  const XXH128_hash_t hash =
      XXH3_128bits_withSeed(text.empty() ? "" : text.data(), text.size(), seed);
  return {hash.low64, hash.high64};
}

std::string to_hex(const Digest& digest) {
  return fmt::format("{:016x}{:016x}", digest.high, digest.low);
}

}  // namespace rdfsum
