#pragma once

#include <array>
#include <bit>
#include <concepts>
#include <cstdint>
#include <cstring>
#include <string>
#include <string_view>

/// Integers as PostgreSQL's binary formats have them: big-endian.

namespace rdfsum {

template <std::signed_integral T>
constexpr T swap_to_wire(T value) {
  if constexpr (std::endian::native == std::endian::big) return value;
  const auto bits = static_cast<std::uint64_t>(static_cast<std::make_unsigned_t<T>>(value));
  return static_cast<T>(__builtin_bswap64(bits) >> (64 - 8 * sizeof(T)));
}

/// The `index`th integer of these bytes.
template <std::signed_integral T>
T read_wire(std::string_view bytes, std::size_t index = 0) {
  T value = 0;
  std::memcpy(&value, bytes.data() + index * sizeof(T), sizeof(T));
  return swap_to_wire(value);
}

template <std::signed_integral T>
void append_wire(std::string& bytes, T value) {
  const auto wire = std::bit_cast<std::array<char, sizeof(T)>>(swap_to_wire(value));
  bytes.append(wire.data(), wire.size());
}

}  // namespace rdfsum
