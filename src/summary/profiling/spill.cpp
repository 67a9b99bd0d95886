#include "summary/profiling/spill.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <cstring>
#include <system_error>
#include <utility>

#include "base/memory/budget.hpp"

namespace rdfsum {
namespace {

Blocks::Id take_last(std::vector<Blocks::Id>& ids) {
  const Blocks::Id id = ids.back();
  ids.pop_back();
  return id;
}

}  // namespace

Blocks::Id Blocks::put(const void* block) {
  const auto* const bytes = static_cast<const char*>(block);
  if (!free_in_memory_.empty()) {
    const Id id = take_last(free_in_memory_);
    memory_[id].assign(bytes, block_size);
    return id;
  }
  if (memory_.size() < most_in_memory_) {
    memory_.emplace_back(bytes, block_size);
    return static_cast<Id>(memory_.size() - 1);
  }
  if (!file_) file_ = temporary_file();
  const Id id = free_on_disk_.empty() ? static_cast<Id>(most_in_memory_ + on_disk_++)
                                      : take_last(free_on_disk_);
  std::array<char, slot_size> slot{};
  std::memcpy(slot.data(), block, block_size);
  for (std::size_t done = 0; done < slot_size;) {
    const ssize_t written = ::pwrite(file_.get(), slot.data() + done, slot_size - done,
                                     offset_of(id) + static_cast<off_t>(done));
    if (written < 0 && errno != EINTR) {
      const std::string cause = std::generic_category().message(errno);
      throw Error{fmt::format("cannot write a temporary file in {}, after {}: {}",
                              temporary_folder(), size_text(bytes_on_disk()), cause),
                  "it takes up to 50 bytes a triple; TMPDIR names another folder"};
    }
    if (written > 0) done += static_cast<std::size_t>(written);
  }
  return id;
}

void Blocks::get(Id id, void* block) const {
  if (id < most_in_memory_) {
    std::memcpy(block, memory_[id].data(), block_size);
  } else if (std::cmp_not_equal(::pread(file_.get(), block, block_size, offset_of(id)),
                                block_size)) {
    throw_system_error("cannot read a temporary file in " + temporary_folder());
  }
}

void Blocks::expect(Id id) const {
  if (id >= most_in_memory_) {
    ::posix_fadvise(file_.get(), offset_of(id), slot_size, POSIX_FADV_WILLNEED);
  }
}

}  // namespace rdfsum
