#include "base/memory/budget.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>
#include <atomic>
#include <charconv>
#include <cmath>
#include <fstream>
#include <mutex>
#include <set>

#include "base/text.hpp"

namespace rdfsum {

std::uint64_t effective_memory(std::uint64_t asked) {
  if (asked > 0) return asked;
  auto bytes = static_cast<std::uint64_t>(::sysconf(_SC_PHYS_PAGES) * ::sysconf(_SC_PAGESIZE));
  // The file says "max" where a container has no limit.
  if (std::uint64_t limit = 0; std::ifstream{"/sys/fs/cgroup/memory.max"} >> limit) {
    bytes = std::min(bytes, limit);
  }
  return bytes / 4 * 3;
}

namespace {

struct Limits {
  std::mutex mutex;
  std::multiset<std::uint64_t> alive;
  const std::uint64_t machine = effective_memory(0);
  std::atomic<std::uint64_t> lowest = machine;
};

Limits& limits() {
  static Limits all;
  return all;
}

}  // namespace

MemoryLimit::MemoryLimit(std::uint64_t asked) : bytes_{asked > 0 ? asked : limits().machine} {
  const std::scoped_lock lock{limits().mutex};
  limits().alive.insert(bytes_);
  limits().lowest = *limits().alive.begin();
}

MemoryLimit::~MemoryLimit() {
  Limits& all = limits();
  const std::scoped_lock lock{all.mutex};
  all.alive.erase(all.alive.find(bytes_));
  all.lowest = all.alive.empty() ? all.machine : *all.alive.begin();
}

std::uint64_t memory_limit() { return limits().lowest; }

std::uint64_t parse_size(std::string_view text) {
  double number = 0;
  const auto* const end =
      std::from_chars(text.begin(), text.end(), number, std::chars_format::fixed).ptr;
  std::string unit = replace_all(lower_case({end, text.end()}), " ", "");
  if (unit.ends_with('b')) unit.pop_back();
  const bool binary = unit.size() == 2 && unit.ends_with('i');
  if (binary) unit.pop_back();
  const std::size_t power = unit.empty() ? 0 : std::string_view{"kmgt"}.find(unit) + 1;
  const double bytes = number * std::pow(binary ? 1024.0 : 1000.0, static_cast<double>(power));
  if (unit.size() > 1 || (power == 0 && !unit.empty()) || std::isnan(bytes) || bytes < 1 ||
      bytes > 1e18) {
    throw UsageError{fmt::format("'{}' is not a size", text), "give one such as 500MB or 12GB"};
  }
  return static_cast<std::uint64_t>(bytes);
}

std::string size_text(std::uint64_t bytes) {
  const auto size = static_cast<double>(bytes);
  if (size < 1e6) return counted(static_cast<std::int64_t>(bytes), "byte");
  return size < 1e9 ? fmt::format("{:.0f} MB", size / 1e6) : fmt::format("{:.1f} GB", size / 1e9);
}

std::string needs_memory(std::string_view work, std::uint64_t needed, std::uint64_t limit) {
  return fmt::format("{} needs about {} of memory, and the limit is {}", work, size_text(needed),
                     size_text(limit));
}

}  // namespace rdfsum
