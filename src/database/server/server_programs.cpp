#include "database/server/server_programs.hpp"

#include <cstdlib>

#include "base/environment.hpp"
#include "base/process.hpp"
#include "rdfsum/base/error.hpp"

namespace rdfsum {
namespace {

namespace fs = std::filesystem;

std::vector<fs::path> candidate_folders() {
  if (const std::string chosen = environment("RDFSUM_PG_BIN"); !chosen.empty()) return {chosen};
  std::vector<fs::path> folders;
  std::error_code absent;
  // Debian's packages, and then those of postgresql.org for Red Hat.
  for (const auto& entry : fs::directory_iterator{"/usr/lib/postgresql", absent}) {
    folders.push_back(entry.path() / "bin");
  }
  for (const auto& entry : fs::directory_iterator{"/usr", absent}) {
    if (entry.path().filename().string().starts_with("pgsql-")) {
      folders.push_back(entry.path() / "bin");
    }
  }
  if (const auto initdb = find_program("initdb")) {
    folders.push_back(fs::canonical(*initdb).parent_path());
  }
  return folders;
}

}  // namespace

std::map<int, fs::path> installed_servers() {
  std::map<int, fs::path> servers;
  for (const fs::path& folder : candidate_folders()) {
    if (!find_program(folder / "postgres") || !find_program(folder / "pg_ctl")) continue;
    const std::string banner = run({{folder / "pg_ctl", "--version"}}).output;
    const std::size_t digits = banner.find_first_of("0123456789");
    if (digits != std::string::npos) servers.emplace(std::stoi(banner.substr(digits)), folder);
  }
  return servers;
}

fs::path find_psql() {
  if (const auto psql = find_program("psql")) return *psql;
  for (const fs::path& folder : candidate_folders()) {
    if (const auto psql = find_program(folder / "psql")) return *psql;
  }
  throw Error{"cannot find psql", "install it: apt-get install postgresql-client"};
}

}  // namespace rdfsum
