#pragma once

#include <cstdint>
#include <string_view>

#include "rdfsum/store/database.hpp"

namespace rdfsum {

/// Before work that holds triples in memory. If it needs more than a limit that was asked for, this
/// throws an Error; if more than the default, it gives a notice. False after a notice.
bool check_memory(const Database& database, std::string_view work, std::uint64_t needed,
                  std::string_view hint = "loading with --profile-only takes far less");

}  // namespace rdfsum
