#pragma once

#include <sys/types.h>

#include <algorithm>
#include <cstdint>
#include <cstring>
#include <span>
#include <type_traits>
#include <vector>

#include "base/memory/mapped_files.hpp"

namespace rdfsum {

/// Blocks of one size, in arrays that spill. The room of a freed block is used again.
class Blocks {
 public:
  static constexpr std::size_t block_size = 15'840;  ///< a multiple of each record's size
  using Id = std::span<char, block_size>;

  /// Throws an Error if the disk is full.
  Id put(const void* block) {
    if (free_.empty()) add_array();
    const Id id = free_.back();
    free_.pop_back();
    std::memcpy(id.data(), block, block_size);
    return id;
  }
  void free(Id id) { free_.push_back(id); }

 private:
  void add_array() {
    constexpr std::size_t most_doublings = 11;
    const std::size_t count = std::size_t{1} << std::min(arrays_.size(), most_doublings);
    const std::span<char> array = arrays_.emplace_back(count * block_size);
    for (std::size_t i = count; i-- > 0;) {
      free_.push_back(array.subspan(i * block_size).first<block_size>());
    }
  }

  std::vector<LargeVector<char, Residence::disk>> arrays_;
  std::vector<Id> free_;
};

/// A sequence that is appended to, and then read in order. It holds one block itself.
template <class Record>
class Spill {
  static_assert(std::is_trivially_copyable_v<Record> && Blocks::block_size % sizeof(Record) == 0);

 public:
  explicit Spill(Blocks& blocks) : blocks_{&blocks} {}

  void add(const Record& record) {
    if (last_.size() == last_.capacity()) make_room();
    last_.push_back(record);
  }

  [[nodiscard]] std::uint64_t size() const { return full_.size() * per_block + last_.size(); }

  template <class Visit>
  void for_each(const Visit& visit) const {
    std::vector<Record> block(full_.empty() ? 0 : per_block);
    for (std::size_t i = 0, expected = 0; i < full_.size(); ++i) {
      // The blocks lie scattered over the files, where the system cannot guess the next.
      constexpr std::size_t ahead = 256;
      while (expected < std::min(i + ahead, full_.size())) expect_soon(full_[expected++]);
      std::memcpy(static_cast<void*>(block.data()), full_[i].data(), Blocks::block_size);
      for (const Record& record : block) visit(record);
    }
    for (const Record& record : last_) visit(record);
  }

  void clear() {
    for (const Blocks::Id id : full_) blocks_->free(id);
    full_ = std::vector<Blocks::Id>{};
    last_ = std::vector<Record>{};
  }

 private:
  static constexpr std::size_t per_block = Blocks::block_size / sizeof(Record);

  void make_room() {
    if (last_.empty()) return last_.reserve(per_block);
    full_.push_back(blocks_->put(last_.data()));
    last_.clear();
  }

  Blocks* blocks_;
  std::vector<Blocks::Id> full_;
  std::vector<Record> last_;
};

}  // namespace rdfsum
