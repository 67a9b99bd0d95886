#include "base/memory/text_store.hpp"

#include <algorithm>
#include <cstring>

namespace rdfsum {
namespace {

using TextLength = std::uint32_t;
constexpr unsigned offset_bits = 32;

std::string_view text_at(const char* start) {
  TextLength length = 0;
  std::memcpy(&length, start, sizeof length);
  return {start + sizeof length, length};
}

}  // namespace

TextStore::Place TextStore::add(std::string_view text) {
  const std::size_t needed = sizeof(TextLength) + text.size();
  if (chunks_.empty() || chunks_.back().size() + needed > chunks_.back().capacity()) {
    constexpr std::uint64_t smallest = 1024;
    constexpr std::uint64_t largest = std::uint64_t{256} << 20U;
    chunks_.emplace_back().reserve(std::max(needed, std::clamp(bytes_, smallest, largest)));
  }
  auto& chunk = chunks_.back();
  const std::size_t offset = chunk.size();
  const auto length = static_cast<TextLength>(text.size());
  chunk.resize(offset + needed);
  std::memcpy(&chunk[offset], &length, sizeof length);
  text.copy(chunk.data() + offset + sizeof length, text.size());
  bytes_ += needed;
  return Place{(chunks_.size() - 1) << offset_bits | offset};
}

std::string_view TextStore::operator[](Place place) const {
  keep_to_memory_limit();
  const auto number = static_cast<std::uint64_t>(place);
  return text_at(&chunks_[number >> offset_bits][static_cast<std::uint32_t>(number)]);
}

void TextStore::for_each(const std::function<void(std::string_view)>& visit) const {
  for (const auto& chunk : chunks_) {
    for (std::size_t offset = 0; offset < chunk.size();) {
      const std::string_view text = text_at(&chunk[offset]);
      visit(text);
      offset += sizeof(TextLength) + text.size();
    }
  }
}

}  // namespace rdfsum
