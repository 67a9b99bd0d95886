#include "rdfsum/rdf/read_options.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "rdfsum/base/error.hpp"

namespace rdfsum {

namespace {

constexpr std::array<std::string_view, 10> syntax_names{
    "ntriples", "nquads", "turtle", "trig", "rdfxml", "jsonld", "hdt", "rdfa", "rdfjson", "rss"};

}  // namespace

Syntax parse_syntax(std::string_view name) {
  const auto* const found = std::ranges::find(syntax_names, name);
  if (found != syntax_names.end()) return static_cast<Syntax>(found - syntax_names.begin());
  throw UsageError{
      fmt::format("unknown input format '{}'", name),
      "the formats are ntriples, nquads, turtle, trig, rdfxml, jsonld, hdt, rdfa, rdfjson and rss"};
}

std::string_view to_string(Syntax syntax) {
  return syntax_names.at(static_cast<std::size_t>(syntax));
}

std::int64_t GraphCounts::named() const {
  return unlisted +
         std::ranges::count_if(listed, [](const Graph& graph) { return !graph.term.empty(); });
}

BlankScope parse_blank_scope(std::string_view name) {
  for (const BlankScope scope : {BlankScope::file, BlankScope::all, BlankScope::document}) {
    if (to_string(scope) == name) return scope;
  }
  throw UsageError{fmt::format("unknown scope of blank nodes '{}'", name),
                   "--blank-scope takes file, all or document"};
}

std::string_view to_string(BlankScope scope) {
  if (scope == BlankScope::all) return "all";
  return scope == BlankScope::file ? "file" : "document";
}

Occurrences warnings_of(const ReadReport& report) {
  Occurrences warnings = report.doubts;
  const auto add = [&](const std::string& kind, std::int64_t count, const std::string& first) {
    if (count > 0) warnings.try_emplace(kind, Occurrence{0, first}).first->second.count += count;
  };
  for (const auto& [kind, met] : report.dropped) add("dropped " + kind, met.count, met.first);
  add("skipped invalid statements", report.skipped,
      report.first_skipped.empty() ? "" : report.first_skipped.front());
  for (const std::string& file : report.ignored_files) {
    add("ignored files in no format that rdfsum reads", 1, file);
  }
  for (const auto& [path, reason] : report.passed_over) {
    add(fmt::format("files not read ({})", reason), 1, path);
  }
  add("statements of other graphs left out", report.in_other_graphs, "");
  if (report.in_other_graphs == 0) {
    add("statements of named graphs merged into one (--graph picks a graph)",
        report.in_named_graphs, "");
  }
  return warnings;
}

}  // namespace rdfsum
