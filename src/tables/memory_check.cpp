#include "tables/memory_check.hpp"

#include "base/memory.hpp"

namespace rdfsum {

bool check_memory(const Database& database, std::string_view work, std::uint64_t needed) {
  const std::uint64_t limit = effective_memory(database.memory);
  if (base_memory + needed <= limit) return true;
  const std::string message = needs_memory(work, base_memory + needed, limit);
  const std::string hint = "loading with --profile-only takes far less";
  if (database.memory > 0) throw Error{message, "raise --memory; " + hint};
  database.observer.notice(message + "; " + hint);
  return false;
}

}  // namespace rdfsum
