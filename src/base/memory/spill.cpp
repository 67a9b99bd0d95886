#include "base/memory/spill.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/mman.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <atomic>
#include <charconv>
#include <chrono>
#include <map>
#include <mutex>
#include <new>
#include <system_error>
#include <thread>

#include "base/descriptor.hpp"
#include "base/memory/budget.hpp"
#include "rdfsum/base/error.hpp"

namespace rdfsum {
namespace {

constexpr std::size_t smallest_mapping = 4096;

/// The bytes of the process that are in memory.
struct Resident {
  std::uint64_t own = 0;
  std::uint64_t of_files = 0;
};

Resident resident_now() {
  static const Descriptor statm = open_file("/proc/self/statm", O_RDONLY);
  static const auto page = static_cast<std::uint64_t>(::sysconf(_SC_PAGESIZE));
  std::array<char, 128> text{};
  const char* const end =
      text.data() + std::max<ssize_t>(::pread(statm.get(), text.data(), text.size(), 0), 0);
  std::array<std::uint64_t, 3> pages{};
  const char* next = text.data();
  for (std::uint64_t& count : pages) {
    if (next < end) next = std::from_chars(next, end, count).ptr + 1;
  }
  return {(pages[1] - std::min(pages[1], pages[2])) * page, pages[2] * page};
}

void* map_in_memory(std::size_t bytes) {
  void* const address =
      ::mmap(nullptr, bytes, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  if (address == MAP_FAILED) throw std::bad_alloc{};
  ::madvise(address, bytes, MADV_HUGEPAGE);
  return address;
}

/// The room is taken at once, since a write to a mapping has no way to report a full disk.
void* map_on_disk(std::size_t bytes) {
  const Descriptor file = temporary_file();
  if (const int failure = ::posix_fallocate(file.get(), 0, static_cast<off_t>(bytes));
      failure != 0) {
    throw Error{fmt::format("cannot write a temporary file in {}: {}", temporary_folder(),
                            std::generic_category().message(failure)),
                fmt::format("rdfsum has {} there, and needs {} more; TMPDIR names another folder",
                            size_text(bytes_on_disk()), size_text(bytes))};
  }
  void* const address = ::mmap(nullptr, bytes, PROT_READ | PROT_WRITE, MAP_SHARED, file.get(), 0);
  if (address == MAP_FAILED)
    throw_system_error("cannot map a temporary file in " + temporary_folder());
  return address;
}

/// All the large arrays of the process.
class Mappings {
 public:
  void* add(std::size_t bytes, Residence residence) {
    constexpr std::size_t most_for_disk_in_memory = std::size_t{8} << 20U;
    const std::scoped_lock lock{mutex_};
    // The rest is for small objects, and for the parts of the files that are in use.
    const bool fits = in_memory_ + bytes <= memory_limit() / 3 &&
                      (residence == Residence::memory || bytes <= most_for_disk_in_memory);
    void* const address = fits ? map_in_memory(bytes) : map_on_disk(bytes);
    mappings_.emplace(address, Mapping{bytes, !fits, residence});
    if (fits) {
      in_memory_ += bytes;
      return address;
    }
    on_disk += bytes;
    ever_spilled += bytes;
    if (!std::exchange(watching_, true))
      watcher_ = std::jthread{[this](const std::stop_token& stop) { watch(stop); }};
    return address;
  }

  /// False if it is none of them.
  bool remove(void* address) {
    const std::scoped_lock lock{mutex_};
    const auto found = mappings_.find(address);
    if (found == mappings_.end()) return false;
    const Mapping mapping = found->second;
    mappings_.erase(found);
    if (mapping.on_disk) {
      on_disk -= mapping.bytes;
    } else {
      in_memory_ -= mapping.bytes;
    }
    ::munmap(address, mapping.bytes);
    return true;
  }

  std::atomic<std::uint64_t> on_disk = 0, ever_spilled = 0;

 private:
  struct Mapping {
    std::size_t bytes;
    bool on_disk;
    Residence residence;
  };

  /// While there are files, hands their pages back to the system whenever they pass their share.
  /// The system writes them out if it needs the room, and nothing is lost.
  void watch(const std::stop_token& stop) {
    constexpr std::uint64_t enough_for_disk = 96'000'000;
    constexpr std::uint64_t least_share = 8'000'000;
    std::uint64_t fixed = resident_now().of_files;
    for (; !stop.stop_requested(); std::this_thread::sleep_for(std::chrono::milliseconds{1})) {
      const std::scoped_lock lock{mutex_};
      watching_ = on_disk > 0;
      if (!watching_) return;
      const Resident now = resident_now();
      fixed = std::min(fixed, now.of_files);
      const std::uint64_t limit = memory_limit();
      // A fifth is for what is touched until the next look.
      const std::uint64_t usable = limit / 5 * 4;
      std::uint64_t share =
          std::max({usable - std::min(usable, now.own + fixed), limit / 8, least_share});
      const auto is_forced_out = [](const auto& each) {
        return each.second.on_disk && each.second.residence == Residence::memory;
      };
      if (share > enough_for_disk && std::ranges::none_of(mappings_, is_forced_out))
        share = enough_for_disk;
      if (now.of_files <= fixed + share) continue;
      for (const auto& [address, mapping] : mappings_) {
        if (mapping.on_disk) ::madvise(address, mapping.bytes, MADV_DONTNEED);
      }
    }
  }

  std::mutex mutex_;
  std::map<void*, Mapping> mappings_;
  std::uint64_t in_memory_ = 0;
  bool watching_ = false;
  std::jthread watcher_;
};

Mappings& all_mappings() {
  static Mappings all;
  return all;
}

}  // namespace

void* allocate_spillable(std::size_t bytes, Residence residence) {
  constexpr std::uint64_t always_mapped = std::uint64_t{1} << 20U;
  const bool small =
      bytes < std::clamp<std::uint64_t>(memory_limit() / 256, smallest_mapping, always_mapped);
  return small ? ::operator new(bytes) : all_mappings().add(bytes, residence);
}

void free_spillable(void* address, std::size_t bytes) noexcept {
  if (bytes < smallest_mapping || !all_mappings().remove(address)) ::operator delete(address);
}

std::uint64_t bytes_on_disk() { return all_mappings().on_disk; }
std::uint64_t bytes_ever_spilled() { return all_mappings().ever_spilled; }

}  // namespace rdfsum
