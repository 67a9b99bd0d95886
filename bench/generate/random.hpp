#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <random>

namespace rdfsum::bench {

/// Seeded draws that are the same with every standard library, as <random>'s distributions are not.
class Random {
 public:
  explicit Random(std::uint64_t seed) : engine_{seed} {}

  /// From `low` to `high`, both included.
  std::int64_t between(std::int64_t low, std::int64_t high) {
    return low + static_cast<std::int64_t>(engine_() % static_cast<std::uint64_t>(high - low + 1));
  }
  bool chance(int percent) { return between(1, 100) <= percent; }

  /// From 1 to `high`, more often near the middle.
  std::int64_t central(std::int64_t high) { return (between(1, high) + between(1, high)) / 2; }

  /// From 1 to `high`, with k about as likely as 1/k.
  std::int64_t zipf(std::int64_t high) {
    const double uniform = std::ldexp(static_cast<double>(engine_() >> 11U), -53);
    return std::min(high,
                    static_cast<std::int64_t>(std::pow(static_cast<double>(high + 1), uniform)));
  }

 private:
  std::mt19937_64 engine_;
};

}  // namespace rdfsum::bench
