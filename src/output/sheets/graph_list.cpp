#include "output/sheets/graph_list.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/ranges.hpp"
#include "base/text.hpp"

namespace rdfsum {

std::string graphs_phrase(const GraphCounts& counts) {
  const bool has_default =
      std::ranges::any_of(counts.listed, [](const auto& graph) { return graph.term.empty(); });
  return counted(counts.named(), "named graph") + (has_default ? " and the default graph" : "");
}

Sheet::List graph_list(const GraphCounts& counts, const Names& names, std::size_t most) {
  Sheet::List list{fmt::format("The input had {}", graphs_phrase(counts))};
  if (counts.named() == 0) return list;
  std::int64_t others = counts.unlisted;
  std::int64_t other_statements = counts.unlisted_statements;
  for (const auto& [term, statements, classes] : counts.listed) {
    if (list.entries.size() == most) {
      ++others;
      other_statements += statements;
      continue;
    }
    std::string main;
    for (const auto& entry : classes) append_item(main, shorten(names(entry.first), 40));
    list.entries.push_back({term, term.empty() ? "the default graph" : shorten(term, 120),
                            counted(statements, "statement") + (main.empty() ? "" : ": ") + main});
  }
  if (others > 0) {
    list.entries.push_back(
        {"", counted(others, "other graph"), counted(other_statements, "statement") + " in all"});
  }
  return list;
}

Json graphs_json(const GraphCounts& counts) {
  Json listed = Json::array();
  for (const auto& [term, statements, classes] : counts.listed) {
    Json main = Json::array();
    for (const auto& [type, count] : classes) {
      main.push_back({{"class", type}, {"statements", count}});
    }
    listed.push_back({{"graph", term.empty() ? Json(nullptr) : Json(term)},
                      {"statements", statements},
                      {"classes", std::move(main)}});
  }
  return {{"graphs", std::move(listed)},
          {"named_graphs", counts.named()},
          {"unlisted_graphs",
           {{"graphs", counts.unlisted}, {"statements", counts.unlisted_statements}}}};
}

}  // namespace rdfsum
