#include "analysis/levels.hpp"

#include "rdf/term.hpp"

namespace rdfsum {
namespace {

/// The examples and the commonest values, or some thousands at each level if there are more.
std::set<std::string> shown_values(const Analysis& analysis) {
  constexpr std::size_t most = 5'000;
  std::set<std::string> all;
  for (const Analysis::Level& level : analysis.levels) {
    std::set<std::string> terms;
    for (const auto& entry : level.examples) {
      if (terms.size() < most) terms.insert(entry.second.begin(), entry.second.end());
    }
    for (const auto& values : level.values) {
      if (terms.size() < 2 * most && values.commonest != Analysis::none &&
          is_iri(analysis.samples[values.commonest])) {
        terms.insert(analysis.samples[values.commonest]);
      }
    }
    all.merge(terms);
  }
  return all;
}

}  // namespace

void take_levels(Analysis& analysis, Summarized::Sizes& sizes) {
  analysis.stored = sizes.asked;
  const OverviewLevel* before = nullptr;
  for (OverviewLevel& level : sizes.levels) {
    Analysis::Level& own = analysis.levels.emplace_back(
        Analysis::Level{std::move(level.summary), std::move(level.titles)});
    for (std::size_t i = 0; before != nullptr && i < level.positions.size(); ++i) {
      if (own.titles.contains(level.positions[i])) {
        own.parents.emplace(level.positions[i], before->positions[i]);
      }
    }
    before = &level;
  }
}

void label_values(Analysis& analysis,
                  const std::function<Labels(const std::set<std::string>&)>& labels_of) {
  const std::set<std::string> values = shown_values(analysis);
  if (values.empty()) return;
  for (const auto& [term, label] : labels_of(values)) {
    if (values.contains(term)) analysis.labels.emplace(term, label);
  }
}

}  // namespace rdfsum
