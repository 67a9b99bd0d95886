#include "output/explorer/level.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <limits>
#include <span>
#include <tuple>

#include "base/ranges.hpp"
#include "base/text.hpp"
#include "output/phrases.hpp"
#include "rdf/term.hpp"

namespace rdfsum::explorer {
namespace {

using Values = Statistics::Values;

/// A longer term ends in an ellipsis, by which the page knows to keep it out of queries.
constexpr std::size_t longest_term = 600;
constexpr std::size_t longest_label = 240;

std::string shown(const std::string& term, const Names& names) {
  return term.empty() ? "" : show_value(term, names);
}

Json write_row(const std::string& what, const Values& row, const Names& names) {
  return Json::array({what, row.triples, row.distinct_values, shown(row.min_value, names),
                      shown(row.max_value, names), row.ill_formed, shown(row.commonest, names),
                      row.commonest_triples});
}

/// One row for all languages, since a label may come in hundreds.
Json write_languages(const std::vector<const Values*>& rows, const Names& names) {
  Values sum = *rows.front();
  for (const Values* const row : std::span{rows}.subspan(1)) {
    sum.triples += row->triples;
    sum.distinct_values += row->distinct_values;
  }
  const auto named = up_to(6, rows);
  std::string tags;
  for (const Values* const row : named) {
    append_item(tags, shorten(row->language, 40));
    if (rows.size() > 1) tags += " " + percent(row->triples, sum.triples);
  }
  if (named.size() < rows.size()) {
    tags += fmt::format(" and {} more", with_commas(std::ssize(rows) - std::ssize(named)));
  }
  return write_row("text in " + tags, sum, names);
}

Json write_values(std::span<const Values> all, const Names& names) {
  std::vector<const Values*> tagged;
  std::vector<const Values*> others;
  for (const Values& row : all) (row.language.empty() ? others : tagged).push_back(&row);
  const auto heavier = [](const Values* a, const Values* b) { return a->triples > b->triples; };
  std::stable_sort(tagged.begin(), tagged.end(), heavier);
  std::stable_sort(others.begin(), others.end(), heavier);
  Json rows = Json::array();
  if (!tagged.empty()) rows.push_back(write_languages(tagged, names));
  Values rest;
  for (const Values* const row : others) {
    if (constexpr std::size_t most = 8; rows.size() == most) {
      rest.triples += row->triples;
      rest.distinct_values += row->distinct_values;
      rest.ill_formed += row->ill_formed;
    } else if (row->kind == TermKind::literal) {
      rows.push_back(write_row(datatype_name(row->datatype, names), *row, names));
    } else {
      rows.push_back(write_row(std::string{plural_of(row->kind)}, *row, names));
    }
  }
  if (rest.triples > 0) rows.push_back(write_row("other datatypes", rest, names));
  return rows;
}

}  // namespace

std::size_t Terms::number(const Summary::Node& node) {
  const auto [known, fresh] = numbers_.try_emplace(node.term, list_.size());
  if (fresh) {
    list_.push_back(
        Json::array({shorten(node.term, longest_term), shorten(node.label, longest_label)}));
  }
  return known->second;
}

Level::Level(const Summary& summary, const Statistics* statistics, const Examples& examples,
             const std::vector<Index>& pinned)
    : summary_{&summary}, statistics_{statistics}, examples_{&examples} {
  tally();
  rank(pinned);
}

void Level::tally() {
  using Uses = std::map<std::pair<Index, Index>, PropertyUsage>;
  Uses classes;
  Uses outgoing;
  Uses incoming;
  const auto add = [](PropertyUsage& use, const Summary::Edge& edge) {
    use.triples =
        use.triples && edge.triples ? std::optional{*use.triples + *edge.triples} : std::nullopt;
    use.implied = use.implied && edge.implied;
  };
  for (const Summary::Edge& edge : summary_->edges) {
    groups_[edge.subject].weight += edge.triples.value_or(1);
    if (summary_->nodes[edge.object].schema && is_type_property(*summary_, edge.predicate)) {
      PropertyUsage& use = classes[{edge.subject, edge.object}];
      add(use, edge);
      use.members = use.triples;
    } else {
      add(outgoing[{edge.subject, edge.predicate}], edge);
      add(incoming[{edge.object, edge.predicate}], edge);
      links_.push_back(&edge);
    }
  }
  for (const Summary::Instances& row : summary_->classes) {
    // An overview has no edge to a class, which would tell whether it is implied.
    const auto entry =
        classes.try_emplace({row.group, row.type}, PropertyUsage{.implied = false}).first;
    entry->second.members = row.members;
  }
  if (statistics_ != nullptr) {
    for (const Statistics::Cardinality& row : statistics_->cardinalities) {
      const auto found = outgoing.find({row.node, row.property});
      if (found == outgoing.end()) continue;
      found->second.cardinality = &row;
      if (!summary_->saturated) found->second.members = row.members;
    }
  }
  for (const Summary::Usage& row : summary_->usage) {
    Uses& uses = row.incoming ? incoming : outgoing;
    const auto found = uses.find({row.group, row.property});
    if (found != uses.end()) found->second.members = row.members;
  }
  const auto share_out = [&](Uses& uses, std::vector<PropertyUsage> Group::* list) {
    for (auto& [key, use] : uses) {
      use.term = key.second;
      (groups_[key.first].*list).push_back(use);
    }
    for (auto& entry : groups_) {
      std::vector<PropertyUsage>& own = entry.second.*list;
      std::stable_sort(own.begin(), own.end(), [](const PropertyUsage& a, const PropertyUsage& b) {
        return std::pair{a.members, a.triples} > std::pair{b.members, b.triples};
      });
    }
  };
  share_out(classes, &Group::classes);
  share_out(outgoing, &Group::outgoing);
  share_out(incoming, &Group::incoming);
}

void Level::rank(const std::vector<Index>& pinned) {
  const auto& nodes = summary_->nodes;
  std::vector<bool> is_pinned(nodes.size());
  for (const Index node : pinned) is_pinned[node] = true;
  std::vector<std::tuple<bool, bool, std::int64_t, std::int64_t, Index>> keys;
  for (Index node = 0; node < nodes.size(); ++node) {
    if (nodes[node].schema && !is_pinned[node] && !groups_.contains(node)) continue;
    keys.emplace_back(!is_pinned[node], nodes[node].schema, -groups_[node].weight,
                      -nodes[node].size, node);
  }
  std::sort(keys.begin(), keys.end());
  places_.assign(nodes.size(), std::numeric_limits<std::size_t>::max());
  for (const auto& key : keys) {
    places_[std::get<Index>(key)] = ranked_.size();
    ranked_.push_back(std::get<Index>(key));
  }
  std::stable_sort(links_.begin(), links_.end(),
                   [](const auto* a, const auto* b) { return a->triples > b->triples; });
}

std::optional<std::size_t> Level::place(Index node, const Limits& limits) const {
  return places_[node] < limits.groups ? std::optional{places_[node]} : std::nullopt;
}

Json Level::write_group(Index node, const Limits& limits, const Names& names, Terms& terms) const {
  const auto write_uses = [&](const std::vector<PropertyUsage>& uses, std::size_t most) {
    Json rows = Json::array();
    for (const PropertyUsage& use : up_to(most, uses)) {
      Json row = Json::array({terms.number(summary_->nodes[use.term]), or_null(use.members),
                              or_null(use.triples), use.implied ? 1 : 0});
      if (use.cardinality != nullptr) {
        row.push_back(how_many(*use.cardinality));
        row.push_back(write_values(values_of(*statistics_, node, use.term), names));
      }
      rows.push_back(std::move(row));
    }
    return Json::array({uses.size(), std::move(rows)});
  };
  Json examples = Json::array();
  if (const auto found = examples_->find(node); found != examples_->end()) {
    for (const std::string& term : found->second) {
      examples.push_back(Json::array({shorten(term, longest_term), show_value(term, names)}));
    }
  }
  const Summary::Node& own = summary_->nodes[node];
  const Group& group = groups_.at(node);
  return Json::array({shorten(own.term, longest_term), shorten(own.label, longest_label),
                      own.schema ? 1 : 0, own.size, own.literals, group.weight, std::move(examples),
                      write_uses(group.classes, limits.classes),
                      write_uses(group.outgoing, limits.properties),
                      write_uses(group.incoming, limits.properties)});
}

Json Level::write(const Limits& limits, const Names& names, Terms& terms) const {
  Json groups = Json::array();
  for (const Index node : up_to(limits.groups, ranked_)) {
    groups.push_back(write_group(node, limits, names, terms));
  }
  Json links = Json::array();
  for (const Summary::Edge* const edge : links_) {
    if (links.size() == limits.links) break;
    if (!place(edge->subject, limits) || !place(edge->object, limits)) continue;
    links.push_back(
        Json::array({places_[edge->subject], terms.number(summary_->nodes[edge->predicate]),
                     places_[edge->object], or_null(edge->triples), edge->implied ? 1 : 0}));
  }
  return Json{{"groupCount", count_groups(*summary_)},
              {"nodeCount", ranked_.size()},
              {"linkCount", links_.size()},
              {"groups", std::move(groups)},
              {"links", std::move(links)}};
}

}  // namespace rdfsum::explorer
