#include "base/memory/text_store.hpp"

#include <unistd.h>

#include <algorithm>
#include <array>
#include <bit>
#include <cstring>

namespace rdfsum {
namespace {

constexpr std::size_t store_block = 2048;
constexpr std::size_t most_cached_blocks = 16'384;

}  // namespace

void TextStore::add(std::size_t number, std::string_view text) {
  if (number >= offsets_.size()) offsets_.resize(number + 1);
  offsets_[number] = size_;
  const auto length = std::bit_cast<std::array<char, 4>>(static_cast<std::uint32_t>(text.size()));
  buffer_.append(length.data(), length.size()).append(text);
  size_ += length.size() + text.size();
  if (buffer_.size() >= std::size_t{1} << 18U) flush();
}

void TextStore::flush() {
  write_all(file_.get(), buffer_, "a temporary file (see TMPDIR)");
  buffer_.clear();
}

std::string_view TextStore::operator[](std::size_t number) {
  if (cached_.empty()) {
    flush();
    cached_.resize(std::min<std::uint64_t>(most_cached_blocks, size_ / store_block + 1));
    cache_.resize(cached_.size() * store_block);
  }
  std::uint32_t length = 0;
  std::memcpy(&length, bytes(offsets_.at(number), sizeof length).data(), sizeof length);
  return bytes(offsets_[number] + sizeof length, length);
}

std::string_view TextStore::bytes(std::uint64_t offset, std::size_t size) {
  buffer_.clear();
  while (buffer_.size() < size) {
    const std::uint64_t block = offset / store_block;
    const std::size_t place = block % cached_.size();
    if (cached_[place] != block + 1) {
      const std::uint64_t start = block * store_block;
      const auto expected =
          static_cast<ssize_t>(std::min<std::uint64_t>(store_block, size_ - start));
      if (::pread(file_.get(), &cache_[place * store_block], store_block,
                  static_cast<off_t>(start)) != expected) {
        throw_system_error("cannot read a temporary file (see TMPDIR)");
      }
      cached_[place] = block + 1;
    }
    const std::string_view piece = std::string_view{cache_}
                                       .substr(place * store_block, store_block)
                                       .substr(offset % store_block, size - buffer_.size());
    if (piece.size() == size) return piece;
    buffer_ += piece;
    offset += piece.size();
  }
  return buffer_;
}

}  // namespace rdfsum
