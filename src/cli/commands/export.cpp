#include <fmt/core.h>

#include "cli/reports.hpp"
#include "cli/writing.hpp"

namespace rdfsum::cli {
namespace {

struct Export {
  std::string dataset, summary, format;
  Writing writing;

  Options options() {
    return Options{
               {"DATASET", &dataset, "", "The dataset"},
               {"--summary", &summary, "SUMMARY", "Which of its summaries; default: the newest"},
               {"--format", &format, "FORMAT",
                "ntriples, turtle, json, dot, mermaid, svg, png, pdf, html, markdown, void, shacl"
                ", shex or baseline; "
                "default: by the file's extension, which never means void, shacl or baseline, or "
                "else ntriples",
                "ntriples turtle json dot mermaid svg png pdf html markdown void shacl shex "
                "baseline"}} +
           writing.options();
  }

  /// Reports only as JSON, since text would mix with an export that goes to stdout.
  void report(Console& console, const Json& name, bool stale,
              const std::vector<std::string>& files) const {
    Json json = heading_json(console, dataset);
    json.update({{"summary", name}, {"stale", stale}, {"outputs", files}});
    add_seconds(console, json);
    console.report(json, "");
  }

  void run(Console& console) const {
    check_dataset_name(dataset);
    const auto chosen = format.empty() ? std::nullopt : std::optional{parse_format(format)};
    writing.check(console, chosen);
    if (console.settings().json && chosen && chosen != Format::json && !writing.has_files()) {
      console.warn("--json changes nothing here: without -o, the export itself is printed");
    }
    if (writing.is_all_by_class(chosen)) {
      const auto files = writing.write_by_class(console, dataset, summary, chosen);
      if (files.empty()) return;
      return report(console, summary.empty() ? Json(nullptr) : Json(summary), false, files);
    }
    StoredSummary stored = read_summary(console.database(), dataset, summary);
    if (stored.stale) {
      console.warn(fmt::format(
          "the summary {} is stale: the triples have changed since it was made; summarize again",
          stored.summary.name));
    }
    if (!writing.has_files()) {
      const Format usual = console.settings().json ? Format::json : Format::ntriples;
      return writing.write_to_stdout(console, dataset, std::move(stored), chosen.value_or(usual));
    }
    const std::string name = stored.summary.name;
    const bool stale = stored.stale;
    report(console, name, stale,
           writing.write_files(console, dataset, {std::move(stored)}, chosen));
  }
};

}  // namespace

Command export_command() {
  return make_command<Export>(
      "export", "Write a summary as RDF, JSON, a picture or an explorer; or VoID, SHACL or ShEx",
      {"export shop --summary weak > weak.nt", "export shop -o offers.png --focus Offer",
       "export shop --format shacl --confidence 0.99"});
}

}  // namespace rdfsum::cli
