// All of the program's memory is counted, and spills, so that --memory holds whatever it is that
// grows. A library may not make that choice for its user, so this is not part of it.

#include <cstdlib>
#include <new>

#include "base/memory/spill.hpp"

// The other forms of these operators call them.
void* operator new(std::size_t bytes) { return rdfsum::allocate_spillable(bytes); }
void operator delete(void* address) noexcept { rdfsum::free_spillable(address); }
void operator delete(void* address, std::size_t /*bytes*/) noexcept {
  rdfsum::free_spillable(address);
}

// The standard's memory resources call these, though mostly for the usual alignment.
// NOLINTBEGIN(cppcoreguidelines-no-malloc)
void* operator new(std::size_t bytes, std::align_val_t alignment) {
  const auto step = static_cast<std::size_t>(alignment);
  if (step <= alignof(std::max_align_t)) return rdfsum::allocate_spillable(bytes);
  if (void* const address = std::aligned_alloc(step, (bytes / step + 1) * step)) return address;
  throw std::bad_alloc{};
}
void operator delete(void* address, std::align_val_t alignment) noexcept {
  static_cast<std::size_t>(alignment) <= alignof(std::max_align_t) ? rdfsum::free_spillable(address)
                                                                   : std::free(address);
}
void operator delete(void* address, std::size_t /*bytes*/, std::align_val_t alignment) noexcept {
  operator delete(address, alignment);
}
// NOLINTEND(cppcoreguidelines-no-malloc)
