#include "cli/writing.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "base/text.hpp"
#include "rdfsum/base/error.hpp"
#include "rdfsum/diff/baseline.hpp"
#include "rdfsum/store/class_counts.hpp"
#include "rdfsum/store/present.hpp"

namespace rdfsum::cli {
namespace {

namespace fs = std::filesystem;

void put(Console& console, const fs::path& file, std::string_view bytes) {
  file == "-" ? console.write(bytes) : write_file(file, bytes);
}

std::optional<Format> format_of_compound(const fs::path& file) {
  const std::string name = lower_case(file.filename().string());
  if (name.ends_with(".void.ttl")) return Format::void_statistics;
  if (name.ends_with(".baseline.json")) return Format::baseline;
  if (name.ends_with(".shacl.ttl")) return Format::shacl;
  return std::nullopt;
}

}  // namespace

Options Writing::options() {
  return {
      {"-o,--output", &files_, "FILE",
       fmt::format("Write .svg, .png, .pdf, .html, .md, .mmd, .dot, .json, .ttl, .nt{} or .shex; "
                   "may be repeated",
                   endings_ == Endings::compound ? ", .void.ttl, .shacl.ttl, .baseline.json" : "")},
      {"--confidence", &confidence_, "SHARE",
       "In SHACL and ShEx, also write the rules that this share of a class's instances follow, "
       "such as 0.99"},
      {"--no-examples", &no_examples_, "",
       "Leave out example members, values and ranges, for sharing"},
      {"--style", &style_, "STYLE", "How pictures look: entity (default) or plain", "entity plain"},
      {"--schema", &picture_.schema, "", "Draw the classes and properties too"},
      {"--top", &picture_.top, "N",
       "Draw at most N boxes; default: those that carry most triples, up to 40"},
      {"--min-count", &min_count_, "N", "Draw only what stands for at least N triples"},
      {"--focus", &picture_.focus, "CLASS",
       "Draw only the groups of this class, and their neighbours"}};
}

void Writing::check(Console& console, std::optional<Format> format) const {
  if (!style_.empty() && style_ != "entity" && style_ != "plain") {
    throw UsageError{fmt::format("unknown style '{}'", style_), "the styles are entity and plain"};
  }
  const std::vector<Format> all = formats(format);
  if (!confidence_.empty() && !is_confidence(confidence())) {
    throw UsageError{
        fmt::format("--confidence takes a share above 0 and at most 1, not '{}'", confidence_),
        "write 99% as 0.99"};
  }
  if (!confidence_.empty() && std::none_of(all.begin(), all.end(), [](Format each) {
        return each == Format::shacl || each == Format::shex;
      })) {
    throw UsageError{"--confidence is for SHACL and ShEx, and no output is either"};
  }
  if (!style_.empty() || picture_.schema || picture_.top || min_count_ || !picture_.focus.empty()) {
    const std::string misplaced =
        "--style, --schema, --top, --min-count and --focus are for pictures";
    if (is_all_by_class(format)) {
      throw UsageError{misplaced, "VoID, SHACL and ShEx always have every class"};
    }
    if (std::ranges::none_of(all, has_picture)) console.warn(misplaced + ", and no output has one");
  }
  for (const fs::path file : files_) {
    if (const auto named = format_of_compound(file);
        named && !format && endings_ == Endings::single) {
      console.warn(
          fmt::format("{} gets the summary as {}; `rdfsum export --format {}` writes "
                      "what its name says",
                      file.string(), named == Format::baseline ? "JSON" : "Turtle",
                      lower_case(file.stem().extension().string()).substr(1)));
    }
    if (file.has_parent_path() && !fs::is_directory(file.parent_path())) {
      throw Error{fmt::format("cannot write {}: there is no folder {}", file.string(),
                              file.parent_path().string())};
    }
  }
}

bool Writing::has_any_by_class() const {
  return std::ranges::any_of(formats(std::nullopt), is_by_class);
}

bool Writing::is_all_by_class(std::optional<Format> format) const {
  const std::vector<Format> all = formats(format);
  return !all.empty() && std::all_of(all.begin(), all.end(), is_by_class);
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
                                              std::optional<Format> format,
                                              DescribeReport* described) const {
  if (files_.empty()) return {};
  Presentation presentation = present(console, dataset, std::move(summaries));
  auto& exhibits = presentation.exhibits;
  if (described != nullptr) {
    exhibits.at(0).description = std::move(described->description);
    exhibits.at(0).analysis = described->analysis;
    presentation.prefixes = described->analysis->prefixes;
  }
  // The counts come first, so that a dataset without triples is refused before anything is written.
  std::optional<ClassCounts> counts;
  if (std::ranges::any_of(formats(format), is_by_class)) {
    const auto& analysis = exhibits.at(0).analysis;
    counts = analysis && analysis->read_triples && !analysis->has_ontology
                 ? ClassCounts{analysis}
                 : count_classes(console.database(), dataset, exhibits.at(0).summary.name);
  }
  std::vector<std::string> written;
  for (const fs::path file : files_) {
    console.observer().progress("writing " + file.string(), 0);
    const Format chosen = format_for(file, format);
    if (counts && is_by_class(chosen)) {
      put(console, file, text_of(*counts, chosen));
      written.push_back(file.string());
      continue;
    }
    complete_for(console.database(), presentation, chosen);
    const std::size_t count = chosen == Format::html ? 1 : exhibits.size();
    for (std::size_t i = 0; i < count; ++i) {
      fs::path target = file;
      if (count > 1) {
        target.replace_extension(exhibits.front().summary.name + file.extension().string());
      }
      put(console, file == "-" ? file : target, render(presentation, chosen));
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
  complete_for(console.database(), presentation, format);
  console.write(render(presentation, format));
}

std::vector<std::string> Writing::write_by_class(Console& console, const std::string& dataset,
                                                 const std::string& summary,
                                                 std::optional<Format> format) const {
  const ClassCounts counts = count_classes(console.database(), dataset, summary);
  if (files_.empty() && format) console.write(text_of(counts, *format));
  for (const fs::path file : files_) put(console, file, text_of(counts, format_for(file, format)));
  return files_;
}

Format Writing::format_for(const fs::path& file, std::optional<Format> format) const {
  if (format) return *format;
  if (const auto compound = format_of_compound(file); compound && endings_ == Endings::compound) {
    return *compound;
  }
  return format_of(file);
}

std::vector<Format> Writing::formats(std::optional<Format> format) const {
  if (format) return {*format};
  std::vector<Format> all;
  all.reserve(files_.size());
  for (const fs::path file : files_) all.push_back(format_for(file, format));
  return all;
}

double Writing::confidence() const {
  return confidence_.empty() ? 1 : parse_number<double>(confidence_).value_or(0);
}

std::string Writing::text_of(const ClassCounts& counts, Format format) const {
  if (format == Format::baseline) return render_baseline(baseline_of(counts.analysis()));
  if (format == Format::void_statistics) return counts.to_void();
  return format == Format::shacl ? counts.to_shacl(confidence()) : counts.to_shex(confidence());
}

Presentation Writing::present(Console& console, const std::string& dataset,
                              std::vector<StoredSummary> summaries) const {
  Presentation presentation = rdfsum::present(console.database(), dataset, std::move(summaries));
  presentation.picture = picture_;
  presentation.without_examples = no_examples_;
  presentation.picture.plain = style_ == "plain";
  presentation.picture.min_count = min_count_.value_or(0);
  return presentation;
}

}  // namespace rdfsum::cli
