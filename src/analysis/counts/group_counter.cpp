#include "analysis/counts/group_counter.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "base/memory/external_sort.hpp"
#include "base/ranges.hpp"
#include "base/text.hpp"
#include "rdf/triple_term.hpp"
#include "rdfsum/base/error.hpp"
#include "summary/overview/structures.hpp"

namespace rdfsum {
namespace {

constexpr std::size_t examples_kept = 3;
constexpr std::size_t longest_example = 200;

Summary::Index position_of(const Summary& summary, std::string_view term) {
  if (const auto position = find_node(summary, term)) return *position;
  throw Error{fmt::format("the summary {} lacks {}, which the triples have", summary.name, term),
              "summarize the dataset again"};
}

}  // namespace

GroupCounter::GroupCounter(Analysis& analysis, Reading& reading, const TermIndex& terms)
    : analysis_{&analysis},
      tiers_(analysis.levels.size()),
      places_{std::move(reading.groups)},
      degrees_{places_.size()} {
  for (std::size_t level = 1; level < tiers_.size(); ++level) {
    const Analysis::Level& own = analysis.levels[level];
    std::vector<Index>& above = tiers_[level].above;
    for (const Summary::Node& node : own.summary.nodes) {
      above.push_back(node.schema ? position_of(analysis.levels[level - 1].summary, node.term)
                                  : own.parents.at(static_cast<Index>(above.size())));
    }
  }
  const Summary& summary = analysis.levels.back().summary;
  for (const Analysis::Term& term : analysis.terms) {
    const std::string_view text =
        groups_schema_nodes(summary.kind) ? without_position(term.term) : term.term;
    properties_.push_back(term.triples > 0 ? position_of(summary, text) : no_id<Index>);
  }
  const Graph& graph = reading.graph;
  NodeSet schema_nodes;
  for (const Edge edge : graph.edges()) {
    if (degrees_[edge.s]++ == 0 && places_[edge.s] == no_id<Index>) schema_nodes.push_back(edge.s);
  }
  reading.vocabulary.learn(schema_nodes);
  for (const NodeId node : schema_nodes) {
    places_[node] = position_of(summary, reading.vocabulary[node]);
  }
  cell_rows_.resize(summary.nodes.size());
  incoming_ = std::make_unique<Buckets<NodeId, Cell>>(graph.node_count(), [&](const auto& add) {
    for (const auto [s, p, o] : graph.edges()) {
      add(o, last_cell_of(places_[s], properties_[terms.ids[p]]));
    }
  });
}

// NOLINTNEXTLINE(misc-no-recursion): once for each level
GroupCounter::Cell GroupCounter::cell_of(std::size_t level, Index node, Index property) {
  Tier& tier = tiers_[level];
  const auto [known, fresh] =
      tier.cells.try_emplace({node, property}, static_cast<Cell>(tier.cells.size()));
  if (fresh) analysis_->levels[level].cardinalities.push_back({node, property});
  if (fresh && level > 0) {
    tier.cells_above.push_back(cell_of(level - 1, tier.above[node], tier.above[property]));
  }
  return known->second;
}

GroupCounter::Cell GroupCounter::last_cell_of(Index node, Index property) {
  constexpr std::size_t most_in_rows = 2'000'000;
  std::vector<Cell>& row = cell_rows_[node];
  if (row.empty() && in_cell_rows_ < most_in_rows &&
      !analysis_->levels.back().summary.nodes[node].schema) {
    row.resize(cell_rows_.size(), no_id<Cell>);
    in_cell_rows_ += row.size();
  }
  if (row.empty()) return cell_of(tiers_.size() - 1, node, property);
  if (row[property] == no_id<Cell>) row[property] = cell_of(tiers_.size() - 1, node, property);
  return row[property];
}

void GroupCounter::merge_uses() {
  for (Tier& tier : tiers_) {
    tier.rows.add(tier.uses, values_, tier.cells.size());
    tier.uses.clear();
  }
  values_.clear();
  texts_ = {};
  waiting_uses_ = 0;
}

void GroupCounter::offer_example(std::size_t level, Index group,
                                 std::pair<Count, std::string_view> example) {
  auto& best = tiers_[level].examples[group];
  if (best.size() == examples_kept) {
    if (example > std::pair<Count, std::string_view>{best.back()}) return;
    best.pop_back();
  }
  best.emplace_back(example);
  std::ranges::sort(best);
}

bool GroupCounter::add_term(NodeId node, std::string_view term, Id form,
                            const LiteralValue& value) {
  const std::size_t last = tiers_.size() - 1;
  const std::span<Cell> cells = (*incoming_)[node];
  if (const Count degree = degrees_[node] + std::ssize(cells);
      is_iri(term) && degree > 0 && term.size() <= 5 * longest_example &&
      places_[node] != no_id<Index> &&
      !analysis_->levels[last].summary.nodes[places_[node]].schema) {
    offer_example(last, places_[node], {-degree, term});
  }
  if (cells.empty()) return false;

  const auto kept = [&](std::string_view text) { return texts_[texts_.add(text)]; };
  CountedValue& counted = values_.emplace_back(CountedValue{form, value.well_formed});
  if (value.magnitude) counted.extreme = {kept(term), *value.magnitude};
  // A blank node's label depends on the order of the triples.
  if (!is_blank(term) && blanks_inside(term).empty()) {
    counted.shown =
        term.size() > longest_example ? kept(shorten(term, longest_example)) : kept(term);
  }

  std::ranges::sort(cells);
  holders_.clear();
  for (const Cell cell : cells) {
    if (holders_.empty() || holders_.back().first != cell) holders_.emplace_back(cell, 0);
    ++holders_.back().second;
  }
  const auto number = static_cast<std::uint32_t>(values_.size() - 1);
  for (const auto& [cell, triples] : holders_) tiers_[last].uses.push_back({cell, number, triples});
  waiting_uses_ += holders_.size();
  correct_above();
  // A merge takes time for each row, so many rows wait for many uses.
  const std::uint64_t waiting =
      2 * waiting_uses_ * sizeof(ValueUse) + values_.size() * sizeof(CountedValue) + texts_.bytes();
  if (waiting > std::clamp<std::uint64_t>(256 * tiers_[last].rows.rows().size(),
                                          std::min<std::uint64_t>(4'000'000, working_memory()),
                                          working_memory())) {
    merge_uses();
  }
  return true;
}

/// Where cells that have one term become one, their sum would count that term several times, and
/// would miss how common it is.
void GroupCounter::correct_above() {
  for (std::size_t level = tiers_.size() - 1; level > 0 && holders_.size() > 1; --level) {
    for (auto& holder : holders_) holder.first = tiers_[level].cells_above[holder.first];
    std::ranges::sort(holders_);
    std::size_t kept = 0;
    for (std::size_t i = 1; i < holders_.size(); ++i) {
      if (holders_[i].first != holders_[kept].first) {
        holders_[++kept] = holders_[i];
        continue;
      }
      holders_[kept].second += holders_[i].second;
      tiers_[level - 1].uses.push_back({holders_[i].first,
                                        static_cast<std::uint32_t>(values_.size() - 1),
                                        -holders_[kept].second});
      ++waiting_uses_;
    }
    holders_.resize(kept + 1);
  }
}

void GroupCounter::write_values(std::size_t level, const std::vector<Id>& forms) {
  Analysis::Level& own = analysis_->levels[level];
  own.values.reserve(tiers_[level].rows.rows().size());
  const auto position = [&](std::string_view sample) {
    if (sample.empty()) return Analysis::none;
    samples_.emplace_back(sample_texts_[sample_texts_.add(sample)],
                          static_cast<Id>(samples_.size()));
    return samples_.back().second;
  };
  for (const ValueRow& row : tiers_[level].rows.rows()) {
    const Statistics::Cardinality& cell = own.cardinalities[row.cell];
    own.values.push_back({cell.node, cell.property, forms[row.form], position(row.least.term),
                          position(row.greatest.term), position(row.commonest), row.triples,
                          row.distinct, row.ill_formed, row.commonest_triples});
  }
  sort_by_first(own.values,
                [](const auto& row) { return std::tuple{row.node, row.property, row.form}; });
}

void GroupCounter::finish_terms(const std::vector<Id>& forms) {
  incoming_.reset();
  degrees_ = {};
  merge_uses();
  for (std::size_t level = tiers_.size(); level-- > 0;) {
    Tier& tier = tiers_[level];
    tier.uses = LargeVector<ValueUse>{};
    write_values(level, forms);
    if (level > 0) {
      tiers_[level - 1].rows.add(tier.rows, tier.cells_above, tiers_[level - 1].cells.size());
    }
    tier.rows = {};
    for (const auto& [group, best] : tier.examples) {
      for (const auto& example : best) {
        analysis_->levels[level].examples[group].push_back(example.second);
        if (level > 0) offer_example(level - 1, tier.above[group], example);
      }
    }
  }
  external_sort(samples_);
  std::vector<Id> positions(samples_.size());
  std::vector<std::string>& distinct = analysis_->samples;
  for (const auto& [sample, number] : std::exchange(samples_, {})) {
    if (distinct.empty() || distinct.back() != sample) distinct.emplace_back(sample);
    positions[number] = static_cast<Id>(distinct.size() - 1);
  }
  for (Analysis::Level& level : analysis_->levels) {
    for (auto& row : level.values) {
      for (Id* const sample : {&row.min_value, &row.max_value, &row.commonest}) {
        if (*sample != Analysis::none) *sample = positions[*sample];
      }
    }
  }
}

namespace {

void add_members(Statistics::Cardinality& row, const Statistics::Cardinality& more) {
  row.min_count = row.members == 0 ? more.min_count : std::min(row.min_count, more.min_count);
  row.max_count = std::max(row.max_count, more.max_count);
  row.members += more.members;
  row.repeating += more.repeating;
}

}  // namespace

void GroupCounter::add_node(NodeId node, Arcs arcs) {
  holders_.clear();
  for (const auto& arc : arcs) {
    const Index property = properties_[arc.first];
    if (holders_.empty() || holders_.back().first != property) holders_.emplace_back(property, 0);
    ++holders_.back().second;
  }
  // Several properties may count as rdfs:member.
  std::ranges::sort(holders_);
  for (auto holder = holders_.begin(); holder != holders_.end();) {
    const Index property = holder->first;
    Count values = 0;
    while (holder != holders_.end() && holder->first == property) values += holder++->second;
    add_members(analysis_->levels.back().cardinalities[last_cell_of(places_[node], property)],
                {0, 0, 1, values, values, values > 1 ? 1 : 0});
  }
}

void GroupCounter::finish() {
  for (std::size_t level = tiers_.size(); level-- > 0;) {
    auto& rows = analysis_->levels[level].cardinalities;
    for (std::size_t cell = 0; level > 0 && cell < rows.size(); ++cell) {
      add_members(analysis_->levels[level - 1].cardinalities[tiers_[level].cells_above[cell]],
                  rows[cell]);
    }
    std::ranges::sort(rows, {}, [](const auto& row) { return std::pair{row.node, row.property}; });
    rows.shrink_to_fit();
  }
}

}  // namespace rdfsum
