#include "analysis/counts/samples.hpp"

#include <algorithm>
#include <bit>

#include "base/memory/external_sort.hpp"
#include "rdf/term.hpp"

namespace rdfsum {
namespace {

constexpr std::size_t word_bits = 64;

constexpr std::size_t bit_of(Analysis::Id node, bool shown) {
  return 2 * std::size_t{node} + (shown ? 1 : 0);
}

/// For each group, some IRIs with the number of their triples, which is negated.
using Example = std::pair<Count, std::string>;
using Examples = std::map<Summary::Index, std::vector<Example>>;

void offer_example(std::vector<Example>& best, std::pair<Count, std::string_view> example) {
  constexpr std::size_t kept = 3;
  if (best.size() == kept) {
    if (example > std::pair<Count, std::string_view>{best.back()}) return;
    best.pop_back();
  }
  best.emplace_back(example);
  std::ranges::sort(best);
}

}  // namespace

Samples::Samples(std::span<const std::vector<LevelRows>> parts, const Reading& reading,
                 std::vector<std::string>& texts)
    : wanted_(2 * reading.graph.node_count() / word_bits + 1) {
  const auto want = [&](Analysis::Id node, bool shown) {
    if (node == Analysis::none) return;
    const std::size_t bit = bit_of(node, shown);
    wanted_[bit / word_bits].bits |= std::uint64_t{1} << bit % word_bits;
  };
  for (const auto& part : parts) {
    for (const LevelRows& level : part) {
      for (const Values& row : level.values) {
        want(row.min_value, false);
        want(row.max_value, false);
        want(row.commonest, true);
      }
    }
  }

  // The terms are read in order and copied, so that the sort jumps about in these few only.
  TextStore copies;
  LargeVector<std::pair<std::string_view, std::size_t>> found;
  std::string scratch;
  for (std::size_t word = 0; word < wanted_.size(); ++word) {
    wanted_[word].before = found.size();
    for (std::uint64_t bits = wanted_[word].bits; bits != 0; bits &= bits - 1) {
      const std::size_t bit = word * word_bits + static_cast<std::size_t>(std::countr_zero(bits));
      const std::string_view term = reading.term(id_at<NodeId>(bit / 2));
      found.emplace_back(copies[copies.add(bit % 2 == 1 ? as_shown(term, scratch) : term)],
                         found.size());
    }
  }
  external_sort(
      found, [](const auto& a, const auto& b) { return a.first < b.first; }, reading.jobs);
  positions_.resize(found.size());
  texts.reserve(found.size());
  for (const auto& [text, number] : found) {
    if (texts.empty() || texts.back() != text) texts.emplace_back(text);
    positions_[number] = static_cast<Analysis::Id>(texts.size() - 1);
  }
}

Analysis::Id Samples::position(Analysis::Id node, bool shown) const {
  if (node == Analysis::none) return node;
  const std::size_t bit = bit_of(node, shown);
  const auto [bits, before] = wanted_[bit / word_bits];
  const std::uint64_t lower = bits & ((std::uint64_t{1} << bit % word_bits) - 1);
  return positions_[before + static_cast<std::size_t>(std::popcount(lower))];
}

Samples::Values Samples::with_positions(Values row) const {
  row.min_value = position(row.min_value, false);
  row.max_value = position(row.max_value, false);
  row.commonest = position(row.commonest, true);
  return row;
}

void find_examples(Analysis& analysis, const Reading& reading,
                   std::span<const std::vector<Summary::Index>> above) {
  constexpr std::size_t longest = 1'000;
  const Graph& graph = reading.graph;
  std::size_t resources = graph.node_count();
  while (graph.is_literal(id_at<NodeId>(resources - 1))) --resources;
  IdVector<NodeId, std::uint32_t> degrees{resources};
  for (const Edge edge : graph.edges()) {
    keep_to_memory_limit();
    if (degrees.has(edge.s)) ++degrees[edge.s];
    if (degrees.has(edge.o)) ++degrees[edge.o];
  }
  Examples examples;
  for (const NodeId node : degrees.ids()) {
    const Summary::Index group = reading.groups[node];
    if (degrees[node] == 0 || group == no_id<Summary::Index>) continue;
    const std::string_view term = reading.term(node);
    if (is_iri(term) && term.size() <= longest &&
        !analysis.levels.back().summary.nodes[group].schema) {
      offer_example(examples[group], {-Count{degrees[node]}, term});
    }
  }
  for (std::size_t level = above.size(); level-- > 0;) {
    for (const auto& [group, best] : std::exchange(examples, {})) {
      for (const Example& example : best) {
        analysis.levels[level].examples[group].push_back(example.second);
        if (level > 0) offer_example(examples[above[level][group]], example);
      }
    }
  }
}

}  // namespace rdfsum
