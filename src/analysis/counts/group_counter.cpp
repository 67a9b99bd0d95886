#include "analysis/counts/group_counter.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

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

void GroupCounter::ValueRow::add(const ValueRow& other) {
  const auto below = [](const Kept& a, const Kept& b) {
    return std::abs(a->magnitude - b->magnitude) >= 1
               ? a->magnitude < b->magnitude
               : precedes(split_literal(a->term), a->magnitude, split_literal(b->term),
                          b->magnitude);
  };
  triples += other.triples;
  distinct += other.distinct;
  ill_formed += other.ill_formed;
  if (other.least && (!least || below(other.least, least))) least = other.least;
  if (other.greatest && (!greatest || below(greatest, other.greatest))) greatest = other.greatest;
  if (!other.commonest || other.commonest_triples < commonest_triples) return;
  if (other.commonest_triples > commonest_triples || other.commonest->term < commonest->term)
    commonest = other.commonest;
  commonest_triples = other.commonest_triples;
}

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
  for (const NodeId node : schema_nodes)
    places_[node] = position_of(summary, reading.vocabulary[node]);
  incoming_.emplace(graph.node_count(), [&](const auto& add) {
    for (const auto [s, p, o] : graph.edges())
      add(o, cell_of(tiers_.size() - 1, places_[s], properties_[terms.ids[p]]));
  });
}

// NOLINTNEXTLINE(misc-no-recursion): once for each level
GroupCounter::Cell GroupCounter::cell_of(std::size_t level, Index node, Index property) {
  Tier& tier = tiers_[level];
  const auto [known, fresh] =
      tier.cells.try_emplace({node, property}, static_cast<Cell>(tier.cells.size()));
  if (fresh) analysis_->levels[level].cardinalities.push_back({node, property});
  if (fresh && level > 0)
    tier.cells_above.push_back(cell_of(level - 1, tier.above[node], tier.above[property]));
  return known->second;
}

GroupCounter::ValueRow& GroupCounter::row_of(std::size_t level, Cell cell, Id form) {
  Tier& tier = tiers_[level];
  const auto [known, fresh] =
      tier.row_of.try_emplace({cell, form}, static_cast<std::uint32_t>(tier.rows.size()));
  return fresh ? tier.rows.emplace_back(ValueRow{cell, form}) : tier.rows[known->second];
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

  // Most terms are kept by no row, and then the next takes their place.
  if (spare_.use_count() != 1) spare_ = std::make_shared<Sample>();
  const bool is_long = term.size() > longest_example;
  spare_->term = is_long && !value.magnitude ? shorten(term, longest_example) : term;
  spare_->magnitude = value.magnitude.value_or(0);
  ValueRow single{0, form, 0, 1};
  if (value.magnitude) single.least = single.greatest = spare_;
  // A blank node's label depends on the order of the triples.
  if (!is_blank(term) && blanks_inside(term).empty()) {
    single.commonest = is_long && value.magnitude
                           ? std::make_shared<Sample>(Sample{shorten(term, longest_example)})
                           : spare_;
  }
  std::ranges::sort(cells);
  holders_.clear();
  for (const Cell cell : cells) {
    if (holders_.empty() || holders_.back().first != cell) holders_.emplace_back(cell, 0);
    ++holders_.back().second;
  }
  for (const auto& [cell, triples] : holders_) {
    single.triples = single.commonest_triples = triples;
    single.ill_formed = value.well_formed ? 0 : triples;
    row_of(last, cell, form).add(single);
  }
  correct_above(single);
  return true;
}

/// Where cells that have one term become one, their sum would count that term several times, and
/// would miss how common it is.
void GroupCounter::correct_above(const ValueRow& single) {
  for (std::size_t level = tiers_.size() - 1; level > 0 && holders_.size() > 1; --level) {
    for (auto& holder : holders_) holder.first = tiers_[level].cells_above[holder.first];
    std::ranges::sort(holders_);
    std::size_t kept = 0;
    for (std::size_t i = 1; i < holders_.size(); ++i) {
      if (holders_[i].first != holders_[kept].first) {
        holders_[++kept] = holders_[i];
        continue;
      }
      row_of(level - 1, holders_[i].first, single.form)
          .add({.distinct = -1,
                .commonest_triples = holders_[kept].second += holders_[i].second,
                .commonest = single.commonest});
    }
    holders_.resize(kept + 1);
  }
}

void GroupCounter::write_values(std::size_t level, const std::vector<Id>& forms) {
  Analysis::Level& own = analysis_->levels[level];
  own.values.reserve(tiers_[level].rows.size());
  for (const ValueRow& row : tiers_[level].rows) {
    const auto position = [&](const Kept& sample) {
      if (sample && sample->position == Analysis::none) {
        sample->position = static_cast<Id>(analysis_->samples.size());
        analysis_->samples.push_back(sample->term);
      }
      return sample ? sample->position : Analysis::none;
    };
    const Statistics::Cardinality& cell = own.cardinalities[row.cell];
    own.values.push_back({cell.node, cell.property, forms[row.form], position(row.least),
                          position(row.greatest), position(row.commonest), row.triples,
                          row.distinct, row.ill_formed, row.commonest_triples});
  }
  std::ranges::sort(own.values, {},
                    [](const auto& row) { return std::tuple{row.node, row.property, row.form}; });
}

void GroupCounter::finish_terms(const std::vector<Id>& forms) {
  incoming_.reset();
  degrees_ = {};
  for (std::size_t level = tiers_.size(); level-- > 0;) {
    Tier& tier = tiers_[level];
    tier.row_of = {};
    write_values(level, forms);
    for (; level > 0 && !tier.rows.empty(); tier.rows.pop_front()) {
      row_of(level - 1, tier.cells_above[tier.rows.front().cell], tier.rows.front().form)
          .add(tier.rows.front());
    }
    for (const auto& [group, best] : tier.examples) {
      for (const auto& example : best) {
        analysis_->levels[level].examples[group].push_back(example.second);
        if (level > 0) offer_example(level - 1, tier.above[group], example);
      }
    }
  }
  tiers_.front().rows.clear();
  const std::vector<Id> positions = put_in_order(analysis_->samples);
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
    add_members(
        analysis_->levels.back().cardinalities[tiers_.back().cells.at({places_[node], property})],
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
