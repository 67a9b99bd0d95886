#include "base/memory/spill.hpp"

#include <malloc.h>
#include <sys/mman.h>

#include <algorithm>
#include <atomic>
#include <bit>
#include <cstdlib>
#include <new>
#include <utility>

#include "base/memory/budget.hpp"
#include "base/memory/mapped_files.hpp"
#include "base/memory/slabs.hpp"

namespace rdfsum {
namespace {

constexpr std::size_t page_size = 4096;

/// Of the blocks that are in memory. Each thread adds its own now and then.
std::atomic<std::int64_t> bytes_in_memory = 0;
thread_local std::int64_t not_yet_added = 0;
/// Whether small blocks go to disk too.
std::atomic<bool> memory_is_full = false;
thread_local int spilling_bans = 0;
thread_local int preferences = 0;

/// The system also knows of what other libraries hold, and of freed memory that it has not got
/// back.
std::uint64_t memory_in_use() {
  static std::atomic<std::uint64_t> after_trimming = 0;
  const auto counted = static_cast<std::uint64_t>(std::max<std::int64_t>(bytes_in_memory, 0));
  std::uint64_t own = resident_now().own;
  const std::uint64_t waste = own - std::min(own, counted);
  if (waste > after_trimming + memory_limit() / 10) {
    ::malloc_trim(0);
    own = resident_now().own;
    after_trimming = own - std::min(own, counted);
  } else if (waste < after_trimming) {
    after_trimming = waste;
  }
  return std::max(counted, own);
}

/// Large arrays get less of the limit than small blocks, which cost more on disk. The rest is for
/// the parts of the files that are in use.
bool fits_in_memory(std::size_t bytes, Residence residence) {
  const std::uint64_t limit = memory_limit();
  const std::uint64_t after = memory_in_use() + bytes;
  if (preferences > 0 && residence == Residence::memory) return after <= limit / 100 * 50;
  if (bytes <= limit / 64 && bytes <= std::size_t{8} << 20U) return after <= limit / 100 * 34;
  return after <= (residence == Residence::disk ? limit / 12 : limit / 100 * 28);
}

void count_memory(std::int64_t bytes) {
  constexpr std::int64_t worth_adding = 1 << 19;
  not_yet_added += bytes;
  if (std::abs(not_yet_added) < worth_adding || spilling_bans > 0) return;
  const NoSpilling plain;
  bytes_in_memory += std::exchange(not_yet_added, 0);
  memory_is_full = memory_in_use() > memory_limit() / 100 * 38;
}

// NOLINTBEGIN(cppcoreguidelines-no-malloc): this is what operator new calls
void* allocate_in_memory(std::size_t bytes) {
  constexpr std::size_t worth_huge_pages = std::size_t{4} << 20U;
  void* const address = std::malloc(std::max<std::size_t>(bytes, 1));
  if (address == nullptr) throw std::bad_alloc{};
  if (bytes >= worth_huge_pages) {
    const std::size_t offset = std::bit_cast<std::uintptr_t>(address) % page_size;
    ::madvise(static_cast<char*>(address) - offset, bytes, MADV_HUGEPAGE);
  }
  count_memory(static_cast<std::int64_t>(::malloc_usable_size(address)));
  return address;
}

void free_in_memory(void* address) {
  const std::size_t bytes = ::malloc_usable_size(address);
  std::free(address);
  count_memory(-static_cast<std::int64_t>(bytes));
}
// NOLINTEND(cppcoreguidelines-no-malloc)

}  // namespace

NoSpilling::NoSpilling() { ++spilling_bans; }
NoSpilling::~NoSpilling() { --spilling_bans; }

PreferMemory::PreferMemory() { ++preferences; }
PreferMemory::~PreferMemory() { --preferences; }

void* allocate_spillable(std::size_t bytes, Residence residence) {
  if (spilling_bans == 0) keep_to_memory_limit();
  const bool large = bytes > largest_slab_block;
  if (spilling_bans == 0 && (large || memory_is_full.load(std::memory_order_relaxed))) {
    const NoSpilling plain;
    if (large && !fits_in_memory(bytes, residence)) return map_temporary_file(bytes, residence);
    if (void* const block = large ? nullptr : allocate_in_slab(bytes)) return block;
  }
  return allocate_in_memory(bytes);
}

void free_spillable(void* address) noexcept {
  if (address == nullptr || free_in_slab(address)) return;
  if (std::bit_cast<std::uintptr_t>(address) % page_size == 0 && unmap_temporary_file(address)) {
    return;
  }
  free_in_memory(address);
}

}  // namespace rdfsum
