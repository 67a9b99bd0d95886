#pragma once

#include <algorithm>
#include <thread>

namespace rdfsum {

/// How many things to do at once. 0 asks for one a core; past 8, the database is the limit.
inline unsigned effective_jobs(unsigned asked) {
  return asked > 0 ? asked : std::clamp(std::thread::hardware_concurrency(), 1U, 8U);
}

}  // namespace rdfsum
