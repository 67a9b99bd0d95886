#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

/// Arrays that grow with the data. They are counted against `memory_limit`, and one that does not
/// fit lies in a temporary file, of which only the parts in recent use are in memory. Going through
/// such an array in order is nearly as fast as in memory. Jumping about is fast only within
/// `working_memory`, so larger jumps are first put in order by `external_sort`.
namespace rdfsum {

enum class Residence {
  memory,  ///< while the budget allows
  disk,    ///< from a few megabytes on, for what is written once and seldom read
};

/// Throws an Error if the disk is full. The file has no name, so nothing can leave it behind.
void* allocate_spillable(std::size_t bytes, Residence residence);
void free_spillable(void* address, std::size_t bytes) noexcept;

/// What the temporary files of such arrays take now, and all that they have ever taken.
std::uint64_t bytes_on_disk();
std::uint64_t bytes_ever_spilled();

template <class T, Residence residence = Residence::memory>
struct SpillAllocator {
  using value_type = T;
  template <class Other>
  struct rebind {  // NOLINT(readability-identifier-naming): the standard's name
    using other = SpillAllocator<Other, residence>;
  };

  SpillAllocator() = default;
  template <class Other>
  explicit(false) SpillAllocator(const SpillAllocator<Other, residence>& /*other*/) {}

  T* allocate(std::size_t count) {
    return static_cast<T*>(allocate_spillable(count * sizeof(T), residence));
  }
  void deallocate(T* address, std::size_t count) noexcept {
    free_spillable(address, count * sizeof(T));
  }
  bool operator==(const SpillAllocator&) const = default;
};

template <class T, Residence residence = Residence::memory>
using LargeVector = std::vector<T, SpillAllocator<T, residence>>;

}  // namespace rdfsum
