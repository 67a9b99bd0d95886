#pragma once

#include <cstdint>
#include <string_view>

namespace rdfsum::hdt {

/// CRC-8/SMBUS, which follows the sizes of a part.
std::uint32_t crc8(std::string_view bytes);

/// CRC-16/ARC, which follows control information.
std::uint32_t crc16(std::string_view bytes);

/// CRC-32C, which follows the data of a part.
std::uint32_t crc32c(std::string_view bytes);

}  // namespace rdfsum::hdt
