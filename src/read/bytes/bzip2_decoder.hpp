#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace rdfsum {

/// So many bits from this one on, 1 to 56, the highest first; zeros past the end.
std::uint64_t bits_at(std::string_view bytes, std::size_t bit, std::size_t count);

/// The content of the bzip2 block that fills these bits, from after its mark. None unless it is
/// whole and has the right checksum, and none for oddities that libbz2 may still read.
///
/// libbz2 waits for the memory at each byte of a block. This overlaps those waits.
std::optional<std::string> decode_bzip2_block(std::string_view bytes, std::size_t first,
                                              std::size_t end);

}  // namespace rdfsum
