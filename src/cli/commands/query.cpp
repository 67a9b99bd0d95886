#include "rdfsum/store/query.hpp"

#include <fmt/core.h>

#include <sstream>

#include "base/ranges.hpp"
#include "base/text.hpp"
#include "cli/command.hpp"
#include "cli/reports.hpp"
#include "rdfsum/base/error.hpp"
#include "rdfsum/store/datasets.hpp"
#include "read/bytes/source.hpp"

namespace rdfsum::cli {
namespace {

std::string describe_nodes(const Summary& summary, std::vector<Summary::Index> nodes) {
  constexpr std::size_t shown = 6;
  std::stable_sort(nodes.begin(), nodes.end(),
                   [&](auto a, auto b) { return summary.nodes[a].size > summary.nodes[b].size; });
  std::vector<std::string> names;
  for (const auto index : up_to(shown, nodes)) {
    const Summary::Node& node = summary.nodes[index];
    names.push_back(node.schema ? node.label
                                : fmt::format("[{}] ({})", node.label, with_commas(node.size)));
  }
  if (nodes.size() > shown) names.push_back(fmt::format("and {} more", nodes.size() - shown));
  return names.empty() ? "no group: it is a constant that the graph lacks" : joined(names);
}

/// Gives the text that follows the verdict's first line.
std::string explanation(const QueryReport& report) {
  const auto& [summary, verdict] = report;
  std::string text =
      fmt::format("By the summary {}, which speaks for {}.\n", summary.name,
                  summary.saturated ? "the saturated graph, with RDFS entailment"
                                    : "the explicit triples only, without RDFS entailment");
  if (!verdict.relaxed.empty()) {
    text += fmt::format("Relaxed, since they only narrow or decorate a result: {}.\n",
                        joined(verdict.relaxed));
  }
  if (verdict.empty) {
    text += verdict.conflict.size() == 1 ? "This pattern cannot match:\n"
                                         : "These patterns cannot match together:\n";
  }
  for (const auto& [line, pattern] : verdict.conflict) {
    text += fmt::format("  line {}: {}\n", line, pattern);
  }
  for (const auto& [term, role, nearest] : verdict.unknown) {
    text += fmt::format("The graph {} {}.\n",
                        role == "class" ? "has no instance of the class" : "lacks the " + role,
                        shorten(term, 200));
    if (!nearest.empty()) text += fmt::format("  The nearest that it has: {}\n", joined(nearest));
  }
  for (const Verdict::Warning& warning : verdict.warnings) {
    if (std::ranges::count(verdict.unknown, warning.term, &Verdict::Unknown::term) > 0 &&
        warning.kind == "unknown_term") {
      continue;
    }
    text += fmt::format("Warning, line {}: {}.\n", warning.line, warning.text);
  }
  for (const auto& [variable, nodes] : verdict.variables) {
    text += fmt::format("  ?{} can be in {}\n", variable, describe_nodes(summary, nodes));
  }
  if (!verdict.tight) {
    text += "The work limit was reached, so this list may be longer than necessary.\n";
  }
  return text;
}

/// Writes `comment` as SPARQL comments, so that all output after the first line is a valid query.
std::string as_sparql(const std::string& comment, const Verdict::Unfolding& unfolding) {
  std::istringstream lines{
      comment +
      (unfolding.partial
           ? "This unfolding is partial: paths were cut (see --max-length), so it may lack answers."
           : "This unfolding is complete.")};
  std::string text;
  for (std::string line; std::getline(lines, line);) {
    // SPARQL decodes \u escapes even in comments.
    line = printable(line);
    std::replace(line.begin(), line.end(), '\\', '/');
    text += "# " + line + "\n";
  }
  return text + unfolding.sparql + (unfolding.sparql.ends_with('\n') ? "" : "\n");
}

Json report_json(const QueryReport& report) {
  const auto& [summary, verdict] = report;
  Json json{{"verdict", verdict.empty ? "empty" : "possible"},
            {"summary", summary.name},
            {"saturated", summary.saturated},
            {"undecided", verdict.undecided.empty() ? Json(nullptr) : Json(verdict.undecided)},
            {"relaxed", verdict.relaxed},
            {"conflict", Json::array()},
            {"unknown", Json::array()},
            {"variables", Json::object()},
            {"tight", verdict.tight},
            {"warnings", Json::array()}};
  for (const auto& [kind, line, term, suggestion, text, nearest] : verdict.warnings) {
    json["warnings"].push_back(
        {{"kind", kind},
         {"line", line},
         {"term", term.empty() ? Json(nullptr) : Json(term)},
         {"suggestion", suggestion.empty() ? Json(nullptr) : Json(suggestion)},
         {"nearest", nearest},
         {"text", text}});
  }
  for (const auto& [line, pattern] : verdict.conflict) {
    json["conflict"].push_back({{"line", line}, {"pattern", pattern}});
  }
  for (const auto& [term, role, nearest] : verdict.unknown) {
    json["unknown"].push_back({{"term", term}, {"role", role}, {"nearest", nearest}});
  }
  for (const auto& [variable, nodes] : verdict.variables) {
    Json& list = json["variables"][variable] = Json::array();
    for (const auto node : nodes) {
      list.push_back({{"node", summary.nodes[node].term},
                      {"label", summary.nodes[node].label},
                      {"size", summary.nodes[node].size}});
    }
  }
  if (verdict.unfolding) {
    json.update({{"unfolded", verdict.unfolding->sparql}, {"partial", verdict.unfolding->partial}});
  }
  return json;
}

struct Ask {
  std::string dataset, file, sparql, summary, fail_on;
  std::optional<std::int64_t> max_length;
  QueryOptions query;

  Options options() {
    return {{"DATASET", &dataset, "", "The dataset"},
            {"FILE", &file, "optional", "A SPARQL query, or - for stdin"},
            {"-e,--expression", &sparql, "SPARQL", "The query itself"},
            {"--summary", &summary, "SUMMARY",
             "The summary to ask; default: a saturated one, made if need be"},
            {"--fail-on", &fail_on, "WHAT",
             "Exit with 3 if the query is empty (empty), or is empty or has a warning (warning)",
             "empty warning"},
            {"--unfold", &query.unfold, "",
             "Rewrite property paths and property variables as unions of plain patterns"},
            {"--max-length", &max_length, "N",
             "With --unfold, the most steps to follow round a cycle; default: 4"}};
  }

  void run(Console& console) {
    check_dataset_name(dataset);
    if (file.empty() == sparql.empty()) throw UsageError{"query takes either a file or -e"};
    if (!fail_on.empty() && fail_on != "empty" && fail_on != "warning") {
      throw UsageError{fmt::format("--fail-on takes empty or warning, not '{}'", fail_on)};
    }
    if (max_length && !query.unfold) console.warn("--max-length changes nothing without --unfold");
    query.max_length = max_length.value_or(query.max_length);
    if (!file.empty()) {
      FileSource source{file};
      query.name = source.name();
      // This reads more than the longest query allowed, so a longer one is refused rather than cut.
      sparql = source.peek(std::size_t{2} << 20U);
    }
    const QueryReport report = check_query(console.database(), dataset, sparql, summary, query);
    const Verdict& verdict = report.verdict;
    if (!fail_on.empty() &&
        (verdict.empty || (fail_on == "warning" && !verdict.warnings.empty()))) {
      console.note_finding();
    }
    Json json = heading_json(console, dataset);
    json.update(report_json(report));
    add_seconds(console, json);
    const std::string first_line =
        fmt::format("{}{}\n", verdict.empty ? "empty" : "possible",
                    verdict.undecided.empty() ? "" : " (undecided: " + verdict.undecided + ")");
    if (verdict.unfolding && !console.settings().json) {
      return console.write(first_line + as_sparql(explanation(report), *verdict.unfolding));
    }
    console.answer(json, first_line + explanation(report));
  }
};

}  // namespace

Command query_command() {
  return make_command<Ask>(
      "query", "Ask a summary whether a SPARQL query can have answers",
      {"query shop question.rq", "query shop --unfold -e 'SELECT * { ?offer ?property 7 }'"});
}

}  // namespace rdfsum::cli
