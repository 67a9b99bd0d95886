#include "summary/overview/levels.hpp"

#include <algorithm>
#include <tuple>

#include "summary/graph/buckets.hpp"

namespace rdfsum {
namespace {

std::optional<std::int64_t> sum(std::optional<std::int64_t> a, std::optional<std::int64_t> b) {
  return a && b ? std::optional{*a + *b} : std::nullopt;
}

/// Moves each row to the coarser nodes, sorts them, and joins those that have become equal.
template <class Item, class Move, class Key, class Join>
std::vector<Item> moved(std::vector<Item> rows, const Move& move, const Key& key,
                        const Join& join) {
  std::ranges::for_each(rows, move);
  sort_by_first(rows, key);
  std::size_t kept = 0;
  for (const Item& row : rows) {
    if (kept > 0 && key(rows[kept - 1]) == key(row)) {
      join(rows[kept - 1], row);
    } else {
      rows[kept++] = row;
    }
  }
  return {rows.data(), rows.data() + kept};
}

OverviewLevel coarsen(const Summary& finest, const Cut& cut) {
  OverviewLevel level{{finest.name,
                       finest.kind,
                       finest.saturated,
                       finest.generic,
                       {},
                       {},
                       {},
                       0,
                       {},
                       finest.typing},
                      {},
                      {}};
  Summary& summary = level.summary;
  std::map<std::string_view, Summary::Node> nodes;
  for (const Summary::Node& node : finest.nodes) {
    if (node.schema) {
      nodes.emplace_hint(nodes.end(), node.term, node);
      continue;
    }
    const GroupName& name = cut.at(node.term);
    auto& group =
        nodes.try_emplace(name.term, Summary::Node{name.term, name.label, false, 0}).first->second;
    group.size += node.size;
    group.literals += node.literals;
  }
  for (auto& entry : nodes) summary.nodes.push_back(std::move(entry.second));
  std::vector<Summary::Index>& at = level.positions;
  for (const Summary::Node& node : finest.nodes) {
    at.push_back(find_node(summary, node.schema ? node.term : cut.at(node.term).term).value_or(0));
    if (!node.schema) level.titles.emplace(at.back(), cut.at(node.term).title);
  }
  summary.edges = moved(
      finest.edges,
      [&](Summary::Edge& e) {
        e = {at[e.subject], at[e.predicate], at[e.object], e.triples, e.implied};
      },
      [](const Summary::Edge& e) { return std::tuple{e.subject, e.predicate, e.object}; },
      [](Summary::Edge& e, const Summary::Edge& other) {
        e.triples = sum(e.triples, other.triples);
        e.implied = e.implied && other.implied;
      });
  summary.usage = moved(
      finest.usage,
      [&](Summary::Usage& u) { u = {at[u.group], at[u.property], u.incoming, u.members}; },
      [](const Summary::Usage& u) { return std::tuple{u.group, u.property, u.incoming}; },
      [](Summary::Usage& u, const Summary::Usage& other) { u.members += other.members; });
  summary.classes = moved(
      finest.classes, [&](Summary::Instances& i) { i = {at[i.group], at[i.type], i.members}; },
      [](const Summary::Instances& i) { return std::pair{i.group, i.type}; },
      [](auto& i, const auto& other) { i.members = sum(i.members, other.members); });
  return level;
}

}  // namespace

std::vector<OverviewLevel> levels_of(const Summary& finest, const std::vector<Cut>& cuts) {
  std::vector<OverviewLevel> levels(cuts.size());
  levels.back() = coarsen(finest, cuts.back());
  for (std::size_t finer = cuts.size() - 1; finer > 0; --finer) {
    Cut step;
    for (const auto& [term, name] : cuts[finer]) step.emplace(name.term, cuts[finer - 1].at(term));
    OverviewLevel& level = levels[finer - 1] = coarsen(levels[finer].summary, step);
    std::vector<Summary::Index> positions = levels[finer].positions;
    for (Summary::Index& position : positions) position = level.positions[position];
    level.positions = std::move(positions);
  }
  return levels;
}

}  // namespace rdfsum
