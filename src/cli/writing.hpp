#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "cli/command.hpp"
#include "rdfsum/output/render.hpp"
#include "rdfsum/store/summaries.hpp"

namespace rdfsum::cli {

/// The options of the commands that write summaries out.
class Writing {
 public:
  Options options();

  /// Fails now for what would fail after the work. `format` overrides the files' extensions.
  void check(std::optional<Format> format = std::nullopt) const;
  /// Throws UsageError if a file to write is one of these.
  void keep_off(const std::vector<std::string>& inputs) const;

  [[nodiscard]] bool has_files() const { return !files_.empty(); }

  /// Writes each file, and gives their names. Where a format holds one summary and there are
  /// several, each gets a file with its name before the extension.
  std::vector<std::string> write_files(Console& console, const std::string& dataset,
                                       std::vector<StoredSummary> summaries,
                                       std::optional<Format> format = std::nullopt) const;
  void write_to_stdout(Console& console, const std::string& dataset, StoredSummary summary,
                       Format format) const;

 private:
  Presentation present(Console& console, const std::string& dataset,
                       std::vector<StoredSummary> summaries) const;

  std::vector<std::string> files_;
  std::string style_;
  std::optional<std::int64_t> min_count_;
  PictureOptions picture_;
};

}  // namespace rdfsum::cli
