#include "base/memory/slabs.hpp"

#include <sys/mman.h>

#include <algorithm>
#include <array>
#include <atomic>
#include <bit>
#include <cstdint>
#include <cstring>
#include <mutex>
#include <span>
#include <utility>

#include "base/memory/mapped_files.hpp"

namespace rdfsum {
namespace {

constexpr std::size_t slab_size = 4 * largest_slab_block;
constexpr std::size_t slabs_a_file = 16;
/// They lie in one range of addresses, which tells their blocks from all others.
constexpr std::size_t most_slabs = std::size_t{1} << 18U;

/// The sizes are multiples of 16, with at most eight between one power of two and the next.
struct BlockSize {
  explicit BlockSize(std::size_t asked) {
    const std::size_t last = std::max<std::size_t>(asked, 1) - 1;
    const auto shift = static_cast<unsigned>(std::bit_width(last | 255U)) - 4;
    bytes = ((last >> shift) + 1) << shift;
    number = static_cast<std::uint8_t>(std::size_t{8} * (shift - 4) + (last >> shift));
  }
  std::size_t bytes;
  std::uint8_t number;
};

struct BlocksOfSize {
  /// Each freed block begins with the address of the next.
  void* freed = nullptr;
  std::span<char> unused;
};

std::mutex slab_mutex;
std::atomic<char*> first_slab = nullptr;
std::size_t slabs_used = 0;
std::array<std::uint8_t, most_slabs> sizes_of_slabs;
std::array<BlocksOfSize, 128> blocks_by_size;

}  // namespace

void* allocate_in_slab(std::size_t bytes) {
  const BlockSize size{bytes};
  const std::scoped_lock lock{slab_mutex};
  auto& [freed, unused] = blocks_by_size.at(size.number);
  if (void* const block = freed) {
    std::memcpy(static_cast<void*>(&freed), block, sizeof freed);
    return block;
  }
  if (unused.size() < size.bytes) {
    if (first_slab == nullptr) {
      void* const range = ::mmap(nullptr, most_slabs * slab_size, PROT_NONE,
                                 MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
      if (range == MAP_FAILED) return nullptr;
      first_slab = static_cast<char*>(range);
    }
    if (slabs_used == most_slabs) return nullptr;
    char* const slab = first_slab + slabs_used * slab_size;
    if (slabs_used % slabs_a_file == 0) {
      map_temporary_file(slabs_a_file * slab_size, Residence::memory, slab);
    }
    sizes_of_slabs.at(slabs_used++) = size.number;
    unused = {slab, slab_size};
  }
  return std::exchange(unused, unused.subspan(size.bytes)).data();
}

bool free_in_slab(void* address) noexcept {
  const char* const first = first_slab;
  const std::size_t slab =
      (std::bit_cast<std::uintptr_t>(address) - std::bit_cast<std::uintptr_t>(first)) / slab_size;
  if (first == nullptr || slab >= most_slabs) return false;
  const std::scoped_lock lock{slab_mutex};
  void*& freed = blocks_by_size[sizes_of_slabs[slab]].freed;
  std::memcpy(address, static_cast<void*>(&freed), sizeof freed);
  freed = address;
  return true;
}

}  // namespace rdfsum
