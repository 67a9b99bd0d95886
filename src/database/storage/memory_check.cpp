#include "database/storage/memory_check.hpp"

#include <fmt/core.h>

#include "base/memory/budget.hpp"

namespace rdfsum {

bool check_memory(const Database& database, std::string_view work, std::uint64_t needed,
                  std::string_view hint) {
  const std::uint64_t limit = effective_memory(database.memory);
  if (base_memory + needed <= limit) return true;
  const std::string message = needs_memory(work, base_memory + needed, limit);
  if (database.memory > 0) throw Error{message, fmt::format("raise --memory; {}", hint)};
  database.observer.notice(fmt::format("{}; {}", message, hint));
  return false;
}

}  // namespace rdfsum
