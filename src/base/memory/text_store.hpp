#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "base/descriptor.hpp"

namespace rdfsum {

/// Numbered texts in a temporary file. It takes 8 bytes of memory for each, and a cache of 32 MB.
class TextStore {
 public:
  void add(std::size_t number, std::string_view text);

  /// The view lasts until the next call. Nothing can be added after the first.
  std::string_view operator[](std::size_t number);

 private:
  void flush();
  /// Valid until the next call.
  std::string_view bytes(std::uint64_t offset, std::size_t size);

  Descriptor file_ = temporary_file();
  std::vector<std::uint64_t> offsets_;
  std::uint64_t size_ = 0;
  /// What is still to be written, and later a text that spans blocks.
  std::string buffer_;
  /// Each block of the file has one place in the cache. `cached_` has its number there, plus 1.
  std::string cache_;
  std::vector<std::uint64_t> cached_;
};

}  // namespace rdfsum
