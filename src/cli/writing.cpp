#include "cli/writing.hpp"

#include <fmt/core.h>

#include "rdfsum/base/error.hpp"
#include "rdfsum/store/datasets.hpp"

namespace rdfsum::cli {
namespace {

namespace fs = std::filesystem;

void add_examples(Console& console, Presentation& presentation) {
  for (Exhibit& exhibit : presentation.exhibits) {
    exhibit.examples =
        example_members(console.database(), presentation.dataset, exhibit.summary.name);
  }
}

}  // namespace

Options Writing::options() {
  return {{"-o,--output", &files_, "FILE",
           "Write .svg, .png, .pdf, .html, .mmd, .dot, .json, .ttl or .nt; may be repeated"},
          {"--style", &style_, "S", "How pictures look: entity (default) or plain", "entity plain"},
          {"--schema", &picture_.schema, "", "Draw the schema too"},
          {"--top", &picture_.top, "N",
           "Draw at most N boxes; default: those that carry most triples, up to 40"},
          {"--min-count", &min_count_, "N", "Draw only what stands for at least N triples"},
          {"--focus", &picture_.focus, "CLASS",
           "Draw only the groups of this class, and their neighbours"}};
}

void Writing::check(std::optional<Format> format) const {
  if (!style_.empty() && style_ != "entity" && style_ != "plain") {
    throw UsageError{fmt::format("unknown style '{}'", style_), "the styles are entity and plain"};
  }
  for (const fs::path file : files_) {
    if (!format) format_of(file);
    if (file.has_parent_path() && !fs::is_directory(file.parent_path())) {
      throw Error{fmt::format("cannot write {}: there is no folder {}", file.string(),
                              file.parent_path().string())};
    }
  }
}

void Writing::keep_off(const std::vector<std::string>& inputs) const {
  for (const std::string& file : files_) {
    for (const std::string& input : inputs) {
      if (std::error_code absent; !fs::equivalent(file, input, absent)) continue;
      throw UsageError{fmt::format("-o {} would overwrite an input with its summary", file),
                       "give the output another name"};
    }
  }
}

std::vector<std::string> Writing::write_files(Console& console, const std::string& dataset,
                                              std::vector<StoredSummary> summaries,
                                              std::optional<Format> format) const {
  if (files_.empty()) return {};
  Presentation presentation = present(console, dataset, std::move(summaries));
  auto& exhibits = presentation.exhibits;
  std::vector<std::string> written;
  for (const fs::path file : files_) {
    console.observer().progress("writing " + file.string(), 0);
    const Format chosen = format ? *format : format_of(file);
    if (chosen == Format::html) add_examples(console, presentation);
    const std::size_t count = chosen == Format::html ? 1 : exhibits.size();
    for (std::size_t i = 0; i < count; ++i) {
      fs::path target = file;
      if (count > 1) {
        target.replace_extension(exhibits.front().summary.name + file.extension().string());
      }
      file == "-" ? console.write(render(presentation, chosen))
                  : write_file(target, render(presentation, chosen));
      written.push_back(target.string());
      if (count > 1) std::rotate(exhibits.begin(), exhibits.begin() + 1, exhibits.end());
    }
  }
  return written;
}

void Writing::write_to_stdout(Console& console, const std::string& dataset, StoredSummary summary,
                              Format format) const {
  std::vector<StoredSummary> summaries;
  summaries.push_back(std::move(summary));
  Presentation presentation = present(console, dataset, std::move(summaries));
  if (format == Format::html) add_examples(console, presentation);
  console.write(render(presentation, format));
}

Presentation Writing::present(Console& console, const std::string& dataset,
                              std::vector<StoredSummary> summaries) const {
  Presentation presentation{
      {}, dataset, dataset_info(console.database(), dataset).prefixes, picture_};
  presentation.picture.plain = style_ == "plain";
  presentation.picture.min_count = min_count_.value_or(0);
  for (StoredSummary& stored : summaries) {
    presentation.exhibits.push_back({std::move(stored.summary), stored.stale});
  }
  return presentation;
}

}  // namespace rdfsum::cli
