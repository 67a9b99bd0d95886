#pragma once

#include <tsl/robin_map.h>

#include <array>
#include <bit>
#include <cstdint>
#include <vector>

#include "base/digest.hpp"

namespace rdfsum {

/// From terms' digests to 32-bit values, at 30 to 60 bytes a term whatever its length. It is split
/// into shards that grow one at a time, so that growing never needs the memory twice.
template <class Value>
class DigestMap {
 public:
  DigestMap() {
    for (Shard& shard : shards_) shard.max_load_factor(0.8F);
  }

  /// The digest's value, which `make()` gives the first time.
  template <class Make>
  Value find_or_add(const Digest& digest, const Make& make) {
    Shard& shard = shards_[digest.high % shard_count];
    const auto [entry, fresh] = shard.try_emplace(std::bit_cast<Key>(digest));
    if (fresh) entry.value() = make();
    return entry->second;
  }

 private:
  /// Words of 32 bits, so that a bucket needs no padding.
  using Key = std::array<std::uint32_t, 4>;
  struct Hash {
    std::size_t operator()(const Key& key) const { return std::bit_cast<Digest>(key).low; }
  };
  using Shard = tsl::robin_map<Key, Value, Hash>;

  static constexpr std::size_t shard_count = 64;
  std::vector<Shard> shards_ = std::vector<Shard>(shard_count);
};

}  // namespace rdfsum
