#include "analysis/statistics.hpp"

#include <tsl/robin_map.h>

#include <algorithm>
#include <tuple>

#include "base/text.hpp"
#include "rdf/datatypes.hpp"
#include "rdf/triple_term.hpp"
#include "summary/graph/buckets.hpp"

namespace rdfsum {
namespace {

using Index = Summary::Index;
/// A position among the cardinalities: a node of the summary with one of its properties.
using Cell = std::uint32_t;

constexpr std::size_t examples_kept = 3;
constexpr std::size_t longest_example = 200;

/// Sorts the values, and calls `visit(value, times)` for each distinct one.
template <class Visit>
void for_each_run(std::span<std::uint32_t> values, const Visit& visit) {
  std::sort(values.begin(), values.end());
  for (auto first = values.begin(); first != values.end();) {
    const auto last =
        std::find_if(first, values.end(), [&](auto value) { return value != *first; });
    visit(*first, last - first);
    first = last;
  }
}

/// The least or the greatest value so far.
class Extreme {
 public:
  void offer(std::string_view term, long double magnitude, bool greatest) {
    if (!term_.empty()) {
      const bool below = magnitude != magnitude_ ? magnitude < magnitude_
                                                 : precedes_at_same_magnitude(split_literal(term),
                                                                              split_literal(term_));
      if (below == greatest) return;
    }
    term_ = term;
    magnitude_ = magnitude;
  }
  std::string take() { return std::move(term_); }

 private:
  std::string term_;
  long double magnitude_ = 0;
};

class Gatherer {
 public:
  Gatherer(const Graph& graph, const Placement& placement)
      : graph_{&graph}, placement_{&placement}, degrees_{graph.node_count()} {}

  Gathered gather(const TermStream& terms) {
    count_by_subject();
    Buckets<NodeId, Cell> incoming{
        graph_->node_count(), [&](const auto& add) {
          for (const auto [s, p, o] : graph_->edges()) {
            add(o, cells_.at({placement_->node_of[s], placement_->property_of(p)}));
          }
        }};
    terms([&](NodeId node, std::string_view term) {
      if (is_iri(term)) offer_example(node, term, degrees_[node] + std::ssize(incoming[node]));
      if (!incoming[node].empty()) count_object(node, term, incoming[node]);
    });
    return finish();
  }

 private:
  struct Row {
    Statistics::Values values;
    Extreme least = {};
    Extreme greatest = {};
  };

  void count_by_subject() {
    Buckets<NodeId, Index> outgoing{graph_->node_count(), [&](const auto& add) {
                                      for (const Edge edge : graph_->edges()) {
                                        add(edge.s, placement_->property_of(edge.p));
                                      }
                                    }};
    auto& rows = result_.statistics.cardinalities;
    for (const NodeId node : graph_->nodes()) {
      degrees_[node] = static_cast<std::uint32_t>(outgoing[node].size());
      for_each_run(outgoing[node], [&](Index property, Count values) {
        const Index place = placement_->node_of[node];
        const auto [cell, fresh] =
            cells_.try_emplace({place, property}, static_cast<Cell>(rows.size()));
        if (fresh) rows.push_back({place, property, 0, values, values});
        Statistics::Cardinality& row = rows[cell->second];
        ++row.members;
        row.min_count = std::min(row.min_count, values);
        row.max_count = std::max(row.max_count, values);
        row.repeating += values > 1 ? 1 : 0;
      });
    }
  }

  void count_object(NodeId node, std::string_view term, std::span<Cell> cells) {
    TermKind kind = is_iri(term) ? TermKind::iri : TermKind::blank;
    Literal literal;
    LiteralValue value;
    std::string_view form = term.substr(0, 1);
    if (is_triple_term(term)) {
      kind = TermKind::triple;
      form = "<<";
    }
    if (is_literal(term)) {
      kind = TermKind::literal;
      literal = split_literal(term);
      value = read_literal(literal);
      form = term.substr(literal.escaped.size() + 1);
    }
    if (!value.well_formed) result_.ill_formed.push_back(node);
    auto known = forms_.find(form);
    if (known == forms_.end()) known = forms_.emplace(form, forms_.size()).first;

    for_each_run(cells, [&](Cell cell, Count triples) {
      const auto [place, fresh] = row_of_.try_emplace({cell, known->second}, rows_.size());
      if (fresh) {
        const Statistics::Cardinality& of = result_.statistics.cardinalities[cell];
        rows_.push_back({{of.node, of.property, kind, std::string{literal.datatype},
                          std::string{literal.language}}});
      }
      add(rows_[place->second], term, value, triples);
    });
  }

  static void add(Row& row, std::string_view term, const LiteralValue& value, Count triples) {
    Statistics::Values& values = row.values;
    values.triples += triples;
    ++values.distinct_values;
    if (!value.well_formed) values.ill_formed += triples;
    if (value.magnitude) {
      row.least.offer(term, *value.magnitude, false);
      row.greatest.offer(term, *value.magnitude, true);
    }
    // A blank node's label depends on the order of the triples.
    if (is_blank(term) || triples < values.commonest_triples || !blanks_inside(term).empty()) {
      return;
    }
    const bool is_long = term.size() > longest_example;
    const std::string cut = is_long ? shorten(term, longest_example) : "";
    if (is_long) term = cut;
    if (triples > values.commonest_triples || term < values.commonest) values.commonest = term;
    values.commonest_triples = triples;
  }

  void offer_example(NodeId node, std::string_view term, Count degree) {
    if (degree == 0 || placement_->node_of[node] == no_id<Index> ||
        term.size() > 5 * longest_example) {
      return;
    }
    auto& best = examples_[placement_->node_of[node]];
    if (best.size() == examples_kept) {
      if (std::pair{-degree, term} > std::pair<Count, std::string_view>{best.back()}) return;
      best.pop_back();
    }
    best.emplace_back(-degree, term);
    std::sort(best.begin(), best.end());
  }

  Gathered finish() {
    Statistics& statistics = result_.statistics;
    for (Row& row : rows_) {
      row.values.min_value = row.least.take();
      row.values.max_value = row.greatest.take();
      statistics.values.push_back(std::move(row.values));
    }
    for (const auto& [node, best] : examples_) {
      for (const auto& entry : best) statistics.examples[node].push_back(entry.second);
    }
    std::sort(statistics.cardinalities.begin(), statistics.cardinalities.end(),
              [](const auto& a, const auto& b) {
                return std::tie(a.node, a.property) < std::tie(b.node, b.property);
              });
    std::sort(statistics.values.begin(), statistics.values.end(), [](const auto& a, const auto& b) {
      return std::tie(a.node, a.property, a.kind, a.datatype, a.language) <
             std::tie(b.node, b.property, b.kind, b.datatype, b.language);
    });
    return std::move(result_);
  }

  const Graph* graph_;
  const Placement* placement_;
  Gathered result_;
  IdVector<NodeId, std::uint32_t> degrees_;
  tsl::robin_map<std::pair<Index, Index>, Cell, IdHash> cells_;
  /// A number for each kind, datatype and language, by what a term has besides its text.
  std::map<std::string, std::size_t, std::less<>> forms_;
  tsl::robin_map<std::pair<Cell, std::size_t>, std::size_t, IdHash> row_of_;
  std::vector<Row> rows_;
  tsl::robin_map<Index, std::vector<std::pair<Count, std::string>>, IdHash> examples_;
};

}  // namespace

std::string_view to_string(TermKind kind) {
  if (kind == TermKind::iri) return "iri";
  if (kind == TermKind::triple) return "triple";
  return kind == TermKind::blank ? "blank" : "literal";
}

Gathered gather_statistics(const Graph& graph, const Placement& placement,
                           const TermStream& terms) {
  return Gatherer{graph, placement}.gather(terms);
}

}  // namespace rdfsum
