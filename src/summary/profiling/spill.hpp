#pragma once

#include <sys/types.h>

#include <algorithm>
#include <cstdint>
#include <string>
#include <type_traits>
#include <vector>

#include "base/descriptor.hpp"

namespace rdfsum {

/// Blocks of one size. They stay in memory up to a budget, and past that go to a temporary file,
/// which has no name and so outlives nothing. The room of a freed block is used again.
class Blocks {
 public:
  static constexpr std::size_t block_size = 15'840;  ///< a multiple of each record's size
  using Id = std::uint32_t;

  explicit Blocks(std::uint64_t budget) : most_in_memory_{budget / block_size} {}

  /// Throws an Error if the disk is full.
  Id put(const void* block);
  void get(Id id, void* block) const;
  /// Has the disk start on a block that will be got soon.
  void expect(Id id) const;
  void free(Id id) { (id < most_in_memory_ ? free_in_memory_ : free_on_disk_).push_back(id); }

  [[nodiscard]] std::uint64_t bytes_in_memory() const { return memory_.size() * block_size; }
  [[nodiscard]] std::uint64_t bytes_on_disk() const { return on_disk_ * slot_size; }

 private:
  /// A block's room in the file. It is whole pages, or writing one would first read its ends.
  static constexpr std::size_t slot_size = 16'384;

  [[nodiscard]] off_t offset_of(Id id) const {
    return static_cast<off_t>((id - most_in_memory_) * slot_size);
  }

  std::uint64_t most_in_memory_;
  std::vector<std::string> memory_;
  Descriptor file_;
  std::uint64_t on_disk_ = 0;
  std::vector<Id> free_in_memory_, free_on_disk_;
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
    // The blocks lie scattered over the file, where the system cannot guess the next.
    constexpr std::size_t ahead = 256;
    for (std::size_t i = 0, expected = 0; i < full_.size(); ++i) {
      while (expected < std::min(i + ahead, full_.size())) blocks_->expect(full_[expected++]);
      blocks_->get(full_[i], block.data());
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
