#pragma once

#include <cstddef>

/// Small blocks of memory in temporary files. Blocks of one size lie together, and the room of a
/// freed one is used again.
namespace rdfsum {

inline constexpr std::size_t largest_slab_block = std::size_t{1} << 18U;

/// It is called under NoSpilling. Null if the process has no addresses left for them. Throws an
/// Error if the disk is full.
void* allocate_in_slab(std::size_t bytes);
/// False if it is no such block.
bool free_in_slab(void* address) noexcept;

}  // namespace rdfsum
