#include "cli/summary_reports.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "base/ranges.hpp"
#include "base/text.hpp"
#include "cli/reports.hpp"

namespace rdfsum::cli {
namespace {

using Index = Summary::Index;

struct Group {
  Index node;
  std::vector<Index> properties;
};

/// Gives a group's three commonest properties, the commonest first.
std::vector<Index> main_properties(const Summary& summary, Index subject) {
  constexpr std::size_t shown = 3;
  std::vector<std::pair<std::int64_t, Index>> ranked;
  for (const auto& edge : summary.edges) {
    if (edge.subject != subject || is_type_property(summary, edge.predicate)) continue;
    if (ranked.empty() || ranked.back().second != edge.predicate) {
      ranked.emplace_back(0, edge.predicate);
    }
    ranked.back().first -= edge.triples.value_or(0);
  }
  std::sort(ranked.begin(), ranked.end());
  std::vector<Index> properties;
  for (const auto& entry : up_to(shown, ranked)) properties.push_back(entry.second);
  return properties;
}

/// Gives the largest groups that are the subject of something, each with its commonest properties.
/// Groups of mere values would fill the list and tell nothing. An overview is listed whole.
std::vector<Group> largest_groups(const Summary& summary) {
  constexpr std::size_t groups_shown = 8;
  const bool overview = has_sizes(summary.kind);
  std::vector<Index> subjects;
  for (const auto& edge : summary.edges) {
    if (!summary.nodes[edge.subject].schema &&
        (subjects.empty() || subjects.back() != edge.subject)) {
      subjects.push_back(edge.subject);
    }
  }
  if (overview) {
    subjects.clear();
    for (Index node = 0; node < summary.nodes.size(); ++node) {
      if (!summary.nodes[node].schema) subjects.push_back(node);
    }
  }
  std::stable_sort(subjects.begin(), subjects.end(),
                   [&](Index a, Index b) { return summary.nodes[a].size > summary.nodes[b].size; });
  if (!overview) subjects.resize(std::min(subjects.size(), groups_shown));

  std::vector<Group> groups;
  groups.reserve(subjects.size());
  for (const Index subject : subjects) {
    groups.push_back({subject, main_properties(summary, subject)});
  }
  return groups;
}

double compression(const Summary& summary, std::int64_t triples) {
  if (summary.edges.empty()) return 1;
  return std::round(10 * static_cast<double>(triples) / static_cast<double>(summary.edges.size())) /
         10;
}

}  // namespace

std::string describe(const Method& method) {
  return fmt::format("{} algorithm{}", to_string(method.algorithm),
                     method.route ? fmt::format(", via {}", to_string(*method.route)) : "");
}

Json to_json(const SummaryInfo& info) {
  return {{"summary", info.name},
          {"kind", to_string(info.kind)},
          {"saturated", info.saturated},
          {"generic", info.generic},
          {"nodes", info.nodes},
          {"edges", info.edges},
          {"stale", info.stale},
          {"algorithm", to_string(info.method.algorithm)},
          {"route", info.method.route ? Json(to_string(*info.method.route)) : Json(nullptr)},
          {"several_roots", info.several_roots},
          {"type_properties", info.typing.type_properties},
          {"subclass_properties", info.typing.subclass_properties}};
}

std::string describe(const StoredSummary& stored, std::int64_t triples) {
  const Summary& summary = stored.summary;
  std::string text = field(
      "Summary", fmt::format("{}: {} and {}, compression {:.1f}× ({})", summary.name,
                             counted(static_cast<std::int64_t>(count_groups(summary)), "group"),
                             counted(std::ssize(summary.edges), "edge"),
                             compression(summary, triples), describe(stored.method)));
  if (summary.several_roots > 0) {
    text += field("", counted(summary.several_roots, "node") +
                          " had several root classes, which together decided the group");
  }
  const auto unknown = std::count_if(summary.edges.begin(), summary.edges.end(),
                                     [](const auto& edge) { return !edge.triples; });
  if (unknown > 0) {
    text += field("", fmt::format("no exact count for {}; --via saturation gives all",
                                  counted(unknown, "edge")));
  }

  std::vector<std::vector<std::string>> rows{{"", "members", "largest groups", "main properties"}};
  for (const auto& [node, properties] : largest_groups(summary)) {
    std::string names;
    for (const Index property : properties) append_item(names, summary.nodes[property].label);
    rows.push_back({"", with_commas(summary.nodes[node].size),
                    shorten(summary.nodes[node].label, has_sizes(summary.kind) ? 90 : 36),
                    shorten(names, 56)});
  }
  return rows.size() > 1 ? text + table(rows, "1") : text;
}

Json to_json(const StoredSummary& stored, std::int64_t triples) {
  const Summary& summary = stored.summary;
  Json json = to_json(SummaryInfo{summary.name, summary.kind, summary.saturated, summary.generic,
                                  stored.method, static_cast<std::int64_t>(count_groups(summary)),
                                  std::ssize(summary.edges), summary.several_roots, stored.stale,
                                  summary.typing});
  json["compression"] = compression(summary, triples);
  json["largest_groups"] = Json::array();
  for (const auto& [node, properties] : largest_groups(summary)) {
    Json terms = Json::array();
    for (const Index property : properties) terms.push_back(summary.nodes[property].term);
    const Summary::Node& group = summary.nodes[node];
    json["largest_groups"].push_back({{"node", group.term},
                                      {"label", group.label},
                                      {"size", group.size},
                                      {"properties", terms}});
  }
  return json;
}

}  // namespace rdfsum::cli
