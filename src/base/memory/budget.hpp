#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "rdfsum/base/error.hpp"

namespace rdfsum {

/// What the program takes before it holds any graph, with a few threads that read.
inline constexpr std::uint64_t base_memory = 40'000'000;

/// A limit that was asked for or, for 0, three quarters of what the machine or its container has.
std::uint64_t effective_memory(std::uint64_t asked);

/// Reads 500M, 12GB, 4GiB or a number of bytes. Throws UsageError.
std::uint64_t parse_size(std::string_view text);

/// "340 MB", "2.5 GB".
std::string size_text(std::uint64_t bytes);

/// "`work` needs about 3.1 GB of memory, and the limit is 2.0 GB".
std::string needs_memory(std::string_view work, std::uint64_t needed, std::uint64_t limit);

}  // namespace rdfsum
