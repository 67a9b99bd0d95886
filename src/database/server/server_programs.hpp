#pragma once

#include <filesystem>
#include <map>

namespace rdfsum {

/// The oldest PostgreSQL that can scan a range of pages, and notice that its client is gone.
inline constexpr int oldest_postgresql = 14;

/// The folders of the installed PostgreSQL servers, by major version. RDFSUM_PG_BIN names the only
/// one to consider.
std::map<int, std::filesystem::path> installed_servers();

/// Throws an Error if there is none.
std::filesystem::path find_psql();

}  // namespace rdfsum
