#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace rdfsum {

/// Gives `count` bits, from 1 to 56, starting at `bit` with the highest first. Bits past the end
/// are zeros.
std::uint64_t bits_at(std::string_view bytes, std::size_t bit, std::size_t count);

/// Gives the content of the bzip2 block that lies in the bits from `first`, which is just after its
/// mark, to `end`. Gives `nullopt` unless the block is whole and has the right checksum, and also
/// for unusual blocks that libbz2 may still read.
///
/// libbz2 waits for a memory access at each byte of a block. This decoder overlaps those waits.
std::optional<std::string> decode_bzip2_block(std::string_view bytes, std::size_t first,
                                              std::size_t end);

}  // namespace rdfsum
