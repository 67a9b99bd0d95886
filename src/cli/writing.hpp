#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "cli/command.hpp"
#include "rdfsum/output/render.hpp"
#include "rdfsum/shapes/shapes.hpp"
#include "rdfsum/store/describe.hpp"
#include "rdfsum/store/summaries.hpp"

namespace rdfsum::cli {

/// The options of the commands that write summaries out.
class Writing {
 public:
  /// Whether .void.ttl and .shacl.ttl name those formats, or are Turtle like any other .ttl.
  enum class Endings { single, compound };

  Writing() = default;
  explicit Writing(Endings endings) : endings_{endings} {}

  Options options();

  /// Fails early on what would otherwise fail after the work, and warns of options that change
  /// nothing. `format` overrides the files' extensions.
  void check(Console& console, std::optional<Format> format = std::nullopt) const;
  /// Throws UsageError if an output would overwrite one of the inputs.
  void keep_off(const std::vector<std::string>& inputs) const;

  [[nodiscard]] bool has_files() const { return !files_.empty(); }
  [[nodiscard]] bool no_examples() const { return no_examples_; }
  [[nodiscard]] bool has_any_by_class() const;
  /// Whether there are outputs, and none of them needs a summary.
  [[nodiscard]] bool is_all_by_class(std::optional<Format> format) const;

  /// Writes each file, and gives their names. If there are several summaries and a format holds
  /// only one, each summary gets its own file, with its name before the extension. The formats by
  /// class share one count, which takes its typing from the first summary. `described`, if it is
  /// not null, describes the first summary, and its description is moved from.
  std::vector<std::string> write_files(Console& console, const std::string& dataset,
                                       std::vector<StoredSummary> summaries,
                                       std::optional<Format> format = std::nullopt,
                                       DescribeReport* described = nullptr) const;
  void write_to_stdout(Console& console, const std::string& dataset, StoredSummary summary,
                       Format format) const;
  /// Writes the outputs when `is_all_by_class` holds: to the files or, if there are none, to
  /// stdout. `summary` gives the typing, and may be empty.
  std::vector<std::string> write_by_class(Console& console, const std::string& dataset,
                                          const std::string& summary,
                                          std::optional<Format> format) const;

 private:
  [[nodiscard]] Format format_for(const std::filesystem::path& file,
                                  std::optional<Format> format) const;
  /// Gives the formats of the files or, if there are no files, the format for stdout.
  [[nodiscard]] std::vector<Format> formats(std::optional<Format> format) const;
  [[nodiscard]] double confidence() const;
  [[nodiscard]] std::string text_of(const ClassCounts& counts, Format format) const;
  Presentation present(Console& console, const std::string& dataset,
                       std::vector<StoredSummary> summaries) const;

  Endings endings_ = Endings::single;
  std::vector<std::string> files_;
  std::string style_, confidence_;
  std::optional<std::int64_t> min_count_;
  bool no_examples_ = false;
  PictureOptions picture_;
};

}  // namespace rdfsum::cli
