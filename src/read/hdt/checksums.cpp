#include "read/hdt/checksums.hpp"

#include <array>

namespace rdfsum::hdt {
namespace {

template <std::uint32_t polynomial>
std::uint32_t lowest_bit_first(std::uint32_t crc, std::string_view bytes) {
  static constexpr auto table = [] {
    std::array<std::uint32_t, 256> remainders{};
    for (std::uint32_t byte = 0; byte < remainders.size(); ++byte) {
      std::uint32_t rest = byte;
      for (int bit = 0; bit < 8; ++bit) rest = (rest >> 1U) ^ ((rest & 1U) * polynomial);
      remainders.at(byte) = rest;
    }
    return remainders;
  }();
  for (const char c : bytes) {
    crc = (crc >> 8U) ^ table.at((crc ^ static_cast<unsigned char>(c)) & 0xFFU);
  }
  return crc;
}

}  // namespace

std::uint32_t crc8(std::string_view bytes) {
  std::uint32_t crc = 0;
  for (const char c : bytes) {
    crc ^= static_cast<unsigned char>(c);
    for (int bit = 0; bit < 8; ++bit) crc = (crc << 1U) ^ ((crc >> 7U) * 0x107U);
  }
  return crc;
}

std::uint32_t crc16(std::string_view bytes) { return lowest_bit_first<0xA001U>(0, bytes); }

std::uint32_t crc32c(std::string_view bytes) {
  return ~lowest_bit_first<0x82F63B78U>(~std::uint32_t{0}, bytes);
}

}  // namespace rdfsum::hdt
