#include "output/tables/table_files.hpp"

#include <fmt/format.h>
#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <fstream>

#include "base/text.hpp"
#include "rdfsum/base/error.hpp"

namespace rdfsum {
namespace {

namespace fs = std::filesystem;

bool names_folder(const std::string& output) {
  std::error_code absent;
  return output.ends_with('/') || fs::is_directory(output, absent);
}

/// Raises the limit on open files, because each draft stays open until all are complete.
void allow_many_files() {
  rlimit limit{};
  if (::getrlimit(RLIMIT_NOFILE, &limit) != 0) return;
  limit.rlim_cur = std::max(limit.rlim_cur, std::min<rlim_t>(limit.rlim_max, 10'000));
  ::setrlimit(RLIMIT_NOFILE, &limit);
}

}  // namespace

void check_table_output(const std::string& output) {
  if (names_folder(output)) {
    fs::path existing = fs::absolute(output);
    for (std::error_code absent; !fs::exists(existing, absent);) existing = existing.parent_path();
    if (::access((existing / ".").c_str(), W_OK) != 0) throw_system_error("cannot write " + output);
    return;
  }
  const std::string ending = lower_case(fs::path{output}.extension().string());
  if (ending != ".sqlite" && ending != ".sqlite3" && ending != ".db") {
    throw UsageError{
        fmt::format("tables cannot be written to {}", output),
        "name an SQLite file, as in -o data.sqlite, or a folder for CSV files, as in -o data/"};
  }
  // SQLite would apply such a log to the new file.
  for (const std::string_view log : {"-wal", "-journal"}) {
    std::error_code absent;
    if (const auto size = fs::file_size(output + std::string{log}, absent); !absent && size > 0) {
      throw Error{fmt::format("another program is writing to {}, or was interrupted", output),
                  fmt::format("close it, or remove {}{}", output, log)};
    }
  }
  const DraftFile trial{output};
}

void TableFiles::add(const std::string& output) {
  observer_->progress("writing " + output, 0);
  if (names_folder(output)) return add_folder(output);
  write_sqlite(*plan_, rows_, drafts_.emplace_back(output), *observer_);
  drafts_.back().sync();
}

void TableFiles::add_folder(const fs::path& folder) {
  std::error_code failure;
  fs::create_directories(folder, failure);
  if (failure) throw Error{fmt::format("cannot write {}: {}", folder.string(), failure.message())};
  allow_many_files();
  for (const TablePlan::Table& table : plan_->tables) {
    guarded_cells_ += write_csv(table, rows_, drafts_.emplace_back(folder / (table.name + ".csv")));
    drafts_.back().sync();
  }
  std::ifstream catalogue{folder / "rdfsum_tables.csv"};
  std::string line;
  for (std::getline(catalogue, line); std::getline(catalogue, line);) {
    const std::string name = line.substr(0, line.find(','));
    if (!is_among(name, '/') &&
        std::ranges::count(plan_->tables, name, &TablePlan::Table::name) == 0) {
      outdated_.push_back(folder / (name + ".csv"));
    }
  }
}

void TableFiles::publish() {
  for (DraftFile& draft : drafts_) draft.publish();
  for (const fs::path& file : outdated_) {
    if (std::error_code absent; fs::remove(file, absent)) {
      observer_->notice(
          fmt::format("removed {}, since there is no such table any more", file.string()));
    }
  }
}

}  // namespace rdfsum
