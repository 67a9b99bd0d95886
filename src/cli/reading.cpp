#include "cli/reading.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <span>

#include "base/ranges.hpp"
#include "base/text.hpp"
#include "cli/reports.hpp"
#include "rdfsum/base/error.hpp"
#include "syntax/read.hpp"

namespace rdfsum::cli {

Json occurrences_json(const Occurrences& occurrences) {
  Json list = Json::array();
  for (const auto& [kind, met] : occurrences) {
    list.push_back({{"kind", kind}, {"count", met.count}, {"first", met.first}});
  }
  return list;
}

std::string occurrences_text(std::string_view heading, const Occurrences& occurrences) {
  constexpr std::size_t most = 8;
  std::vector<std::pair<std::string, Occurrence>> ranked{occurrences.begin(), occurrences.end()};
  std::ranges::stable_sort(ranked, std::greater{},
                           [](const auto& entry) { return entry.second.count; });
  std::string text;
  for (const auto& [kind, met] : up_to(most, ranked)) {
    text += field(
        text.empty() ? heading : "",
        printable(fmt::format("{}: {}, first at {}", kind, with_commas(met.count), met.first)));
  }
  if (ranked.size() > most) {
    text += field("", fmt::format("{} more kinds, which --json lists", ranked.size() - most));
  }
  return text;
}

Options Reading::options() {
  return {
      {"--format", &format_, "F",
       "ntriples, nquads, turtle, trig, rdfxml, jsonld or hdt; default: by content",
       "ntriples nquads turtle trig rdfxml jsonld hdt"},
      {"--base", &options_.base, "IRI",
       "What relative IRIs resolve against; default: the file's location"},
      {"--graph", &options_.graph, "IRI", "Keep this named graph only; default: merge them all"},
      {"--encoding", &options_.encoding, "E",
       "The files' encoding, such as windows-1252; default: UTF-8"},
      {"--skip-invalid", &options_.skip_invalid, "", "Leave out bad statements, and count them"},
      {"--repair", &options_.repair, "", "Mend faults that have one plain meaning, and count them"},
      {"--context", &contexts_, "URL=FILE", "Read the JSON-LD context of this URL from a file"},
      {"--fetch-contexts", &options_.fetch_contexts, "",
       "Fetch the other JSON-LD contexts, once each"}};
}

Options Reading::loading_options() {
  return options() + Options{{"--profile-only", &profile_only_, "",
                              "Store only the profile graph: faster, and within any --memory"}};
}

ReadOptions Reading::read_options() const {
  ReadOptions options = options_;
  if (!format_.empty()) options.syntax = parse_syntax(format_);
  for (std::string* const iri : {&options.base, &options.graph}) {
    if (iri->starts_with('<') && iri->ends_with('>')) *iri = iri->substr(1, iri->size() - 2);
  }
  for (const std::string& context : contexts_) {
    // A URL's query may have the sign too.
    const std::size_t sign = context.rfind('=');
    if (sign == std::string::npos || sign == 0 || sign + 1 == context.size()) {
      throw UsageError{fmt::format("--context takes URL=FILE, and not '{}'", context)};
    }
    options.contexts[context.substr(0, sign)] = context.substr(sign + 1);
  }
  check(options);
  return options;
}

bool Reading::used() const {
  return profile_only_ || options_.skip_invalid || options_.repair || options_.fetch_contexts ||
         !contexts_.empty() ||
         !(format_ + options_.base + options_.graph + options_.encoding).empty();
}

void Reading::refuse_file_options() const {
  Reading others = *this;
  others.options_.graph.clear();
  if (others.used()) throw UsageError{"the options for reading files do not apply to this source"};
}

Option endpoint_option(std::string& url) {
  return {"--endpoint", &url, "URL", "Copy the default graph of a SPARQL endpoint, or its --graph"};
}

void or_nothing(std::string_view outcome, const std::function<void()>& work) {
  try {
    work();
  } catch (const UsageError&) {
    throw;
  } catch (const Error& error) {
    // A connection that was lost during the commit leaves the outcome open.
    if (std::string_view{error.what()}.starts_with("lost the connection")) throw;
    throw Error{error.what(),
                fmt::format("{}{}{}", outcome, error.hint().empty() ? "" : "; ", error.hint())};
  }
}

void warn_of_skipped(Console& console, const ReadReport& report) {
  for (const std::string& line : report.first_skipped) console.warn("skipped " + line);
  if (const auto more = report.skipped - std::ssize(report.first_skipped); more > 0) {
    console.warn(
        fmt::format("skipped {} more, {} in all", with_commas(more), with_commas(report.skipped)));
  }
}

Json to_json(const ReadReport& report) {
  Json formats = Json::array();
  for (const Syntax syntax : report.syntaxes) formats.push_back(to_string(syntax));
  Json passed_over = Json::array();
  for (const auto& [path, reason] : report.passed_over) {
    passed_over.push_back({{"path", path}, {"reason", reason}});
  }
  return {{"files", report.files},
          {"formats", formats},
          {"statements", report.statements},
          {"skipped", report.skipped},
          {"in_named_graphs", report.in_named_graphs},
          {"in_other_graphs", report.in_other_graphs},
          {"ignored_files", report.ignored_files},
          {"passed_over", passed_over},
          {"repairs", occurrences_json(report.repairs)},
          {"dropped", occurrences_json(report.dropped)},
          {"embedded", occurrences_json(report.embedded)}};
}

Json to_json(const LoadReport& report) {
  Json json{{"triples", report.triples()},
            {"data_triples", report.data_triples},
            {"type_triples", report.type_triples},
            {"schema_triples", report.schema_triples},
            {"terms", report.terms},
            {"repeats", report.repeats()},
            {"profiles", or_null(report.profiles)},
            {"replaced", report.replaced}};
  json.update(to_json(report.read));
  return json;
}

std::string describe(const ReadReport& report) {
  std::string formats;
  for (const Syntax syntax : report.syntaxes) append_item(formats, to_string(syntax));
  std::string text;
  if (report.files > 0) {
    text += field("Read", fmt::format("{} ({})", counted(report.files, "file"), formats));
  }
  if (report.in_other_graphs > 0) {
    text +=
        field("Graphs", counted(report.in_other_graphs, "statement") + " of other graphs left out");
  } else if (report.in_named_graphs > 0) {
    text += field("Graphs", fmt::format("named graphs merged into one ({}); --graph picks one",
                                        counted(report.in_named_graphs, "statement")));
  }
  if (report.skipped > 0) text += field("Skipped", counted(report.skipped, "invalid statement"));
  text += occurrences_text("Found", report.embedded) +
          occurrences_text("Repaired", report.repairs) +
          occurrences_text("Dropped", report.dropped);
  if (!report.ignored_files.empty()) {
    text += field("Ignored", fmt::format("{} in no format that rdfsum reads, such as {}",
                                         counted(std::ssize(report.ignored_files), "file"),
                                         report.ignored_files.front()));
  }
  std::map<std::string_view, std::vector<std::string_view>> paths_by_reason;
  for (const auto& [path, reason] : report.passed_over) paths_by_reason[reason].push_back(path);
  for (const auto& [reason, paths] : paths_by_reason) {
    const std::string more =
        paths.size() > 1 ? fmt::format(" and {} more", with_commas(std::ssize(paths) - 1)) : "";
    text += field("Not read", fmt::format("{}{} ({})", printable(paths.front()), more, reason));
  }
  return text;
}

std::string describe(const LoadReport& report) {
  return describe(report.read) +
         field(report.replaced ? "Reloaded" : "Loaded",
               fmt::format(
                   "{} ({} data, {} type, {} schema), {}{}", counted(report.triples(), "triple"),
                   with_commas(report.data_triples), with_commas(report.type_triples),
                   with_commas(report.schema_triples), counted(report.terms, "term"),
                   report.repeats() > 0
                       ? fmt::format("; {} dropped", counted(report.repeats(), "repeated triple"))
                       : "")) +
         (report.profiles ? field("Stored", fmt::format("only the profile graph, of {}",
                                                        counted(*report.profiles, "profile")))
                          : "");
}

}  // namespace rdfsum::cli
