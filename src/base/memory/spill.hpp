#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

/// Memory that is counted against `memory_limit`. What does not fit lies in temporary files, of
/// which only the parts in recent use are in memory. Going through such an array in order is nearly
/// as fast as in memory. Jumping about is fast only within `working_memory`, so larger jumps are
/// first put in order, by `external_sort` or `Buckets`.
///
/// The library takes this memory for the arrays that grow with the triples. The program takes all
/// of its memory here.
namespace rdfsum {

enum class Residence {
  memory,  ///< while the budget allows
  disk,    ///< unless memory is plentiful, for what is written once and seldom read
};

/// Throws an Error if the disk is full. The files have no names, so nothing can leave them behind.
void* allocate_spillable(std::size_t bytes, Residence residence = Residence::memory);
void free_spillable(void* address) noexcept;

/// Hands pages of the temporary files back to the system, if it is time to look and they are too
/// many.
void trim_files_if_due();

/// A thread of its own trims the files, but it may get no core for milliseconds while others are
/// busy, and jumping about can bring in a hundred megabytes meanwhile. So the allocator calls this,
/// and so do the loops that jump about. It takes about a nanosecond.
inline void keep_to_memory_limit() {
  constexpr unsigned calls_a_look = 16;
  thread_local unsigned calls = 0;
  if (++calls % calls_a_look == 0) trim_files_if_due();
}

/// While it lives, all that this thread allocates is in memory, and so a forked child has a copy.
class NoSpilling {
 public:
  NoSpilling();
  NoSpilling(const NoSpilling&) = delete;
  NoSpilling& operator=(const NoSpilling&) = delete;
  ~NoSpilling();
};

/// While it lives, what this thread allocates may take more of the budget before it spills. This
/// is for the tables of one step, which keep within `working_memory` and are soon freed.
class PreferMemory {
 public:
  PreferMemory();
  PreferMemory(const PreferMemory&) = delete;
  PreferMemory& operator=(const PreferMemory&) = delete;
  ~PreferMemory();
};

template <class T, Residence residence = Residence::memory>
struct SpillAllocator {
  using value_type = T;
  template <class Other>
  struct rebind {
    using other = SpillAllocator<Other, residence>;
  };

  SpillAllocator() = default;
  template <class Other>
  explicit(false) SpillAllocator(const SpillAllocator<Other, residence>& /*other*/) {}

  T* allocate(std::size_t count) {
    return static_cast<T*>(allocate_spillable(count * sizeof(T), residence));
  }
  void deallocate(T* address, std::size_t /*count*/) noexcept {
    free_spillable(static_cast<void*>(address));
  }
  bool operator==(const SpillAllocator&) const = default;
};

template <class T, Residence residence = Residence::memory>
using LargeVector = std::vector<T, SpillAllocator<T, residence>>;

}  // namespace rdfsum
