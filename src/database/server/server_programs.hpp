#pragma once

#include <filesystem>
#include <map>

namespace rdfsum {

/// The oldest PostgreSQL that can scan a range of pages, and notice that its client is gone.
inline constexpr int oldest_postgresql = 14;

/// Gives the folders of the installed PostgreSQL servers, by major version. If RDFSUM_PG_BIN is
/// set, only that folder is considered.
std::map<int, std::filesystem::path> installed_servers();

/// Throws an Error if psql is not installed.
std::filesystem::path find_psql();

}  // namespace rdfsum
