#include "summary/overview/splitting.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <queue>

namespace rdfsum {
namespace {

/// A split looks at so many features, which then fit one word, and tries the first of them as
/// tests.
constexpr std::size_t watched = 64;
constexpr std::size_t tried = 32;

bool has(const Item& item, FeatureId feature) {
  return std::binary_search(item.features.begin(), item.features.end(), feature);
}

struct Open {
  std::span<Example> examples;
  NodeCluster cluster;
  /// Its best test; there is none at a gain of 0.
  FeatureId test = 0;
  double gain = 0;
};

class Splitter {
 public:
  explicit Splitter(const Population& population)
      : population_{&population},
        weights_(population.features.size()),
        holders_(population.features.size()),
        bits_(population.features.size()) {}

  Open open(std::span<Example> examples) {
    Open open{examples, {}};
    std::vector<FeatureId> present;
    for (const auto& [item, weight] : examples) {
      open.cluster.weight += weight;
      for (const FeatureId feature : item->features) {
        if (holders_[feature]++ == 0) present.push_back(feature);
        weights_[feature] += weight;
      }
    }
    std::sort(present.begin(), present.end());
    choose_test(open, present);
    for (const FeatureId feature : present) {
      open.cluster.frequencies.emplace_back(feature, std::exchange(weights_[feature], 0));
      holders_[feature] = 0;
    }
    return open;
  }

 private:
  void choose_test(Open& open, const std::vector<FeatureId>& present) {
    const auto typed = static_cast<FeatureId>(weights_.size() - 1);
    if (holders_[typed] > 0 && holders_[typed] < open.examples.size()) {
      open.test = typed;
      open.gain = std::numeric_limits<double>::infinity();
      return;
    }
    const double whole = open.cluster.weight;
    // The most evenly spread first.
    std::vector<std::pair<double, FeatureId>> tests;
    std::vector<std::pair<double, FeatureId>> others;
    for (const FeatureId feature : present) {
      if (holders_[feature] == open.examples.size()) continue;
      const bool may_test = holders_[typed] == 0 || population_->features[feature].classifies();
      (may_test ? tests : others).emplace_back(std::abs(2 * weights_[feature] - whole), feature);
    }
    std::sort(tests.begin(), tests.end());
    const std::size_t test_count = std::min(tests.size(), tried);
    if (test_count == 0) return;
    others.insert(others.end(), tests.begin() + static_cast<std::ptrdiff_t>(test_count),
                  tests.end());
    std::sort(others.begin(), others.end());
    tests.resize(test_count);
    tests.insert(tests.end(), others.begin(), others.end());
    std::vector<FeatureId> features;
    for (std::size_t i = 0; i < std::min(tests.size(), watched); ++i) {
      features.push_back(tests[i].second);
    }

    const auto together = count_pairs(open.examples, features);
    for (std::size_t test = 0; test < test_count; ++test) {
      const double with = weights_[features[test]];
      double gain = 0;
      for (std::size_t other = 0; other < features.size(); ++other) {
        const double all = weights_[features[other]];
        const double both = together[test].at(other);
        gain += entropy(all, whole) - entropy(both, with) - entropy(all - both, whole - with);
      }
      gain = std::max(gain, std::numeric_limits<double>::min());
      if (gain > open.gain) std::tie(open.test, open.gain) = std::pair{features[test], gain};
    }
    // Else the smallest differences in a huge group would go before the plainest in a small one.
    open.gain /= std::pow(whole, 0.25);
  }

  /// For each of the first features, the weight of the examples that have it and each other one.
  std::vector<std::array<double, watched>> count_pairs(std::span<const Example> examples,
                                                       const std::vector<FeatureId>& features) {
    for (std::size_t i = 0; i < features.size(); ++i) bits_[features[i]] = std::uint64_t{1} << i;
    std::vector<std::array<double, watched>> together(tried);
    for (const auto& [item, weight] : examples) {
      std::uint64_t all = 0;
      for (const FeatureId feature : item->features) all |= bits_[feature];
      for (auto first = static_cast<std::uint32_t>(all); first != 0; first &= first - 1) {
        auto& row = together[static_cast<std::size_t>(std::countr_zero(first))];
        for (std::uint64_t second = all; second != 0; second &= second - 1) {
          row[static_cast<std::size_t>(std::countr_zero(second))] += weight;
        }
      }
    }
    for (const FeatureId feature : features) bits_[feature] = 0;
    return together;
  }

  const Population* population_;
  /// By feature, and all zero between calls.
  std::vector<double> weights_;
  std::vector<std::size_t> holders_;
  std::vector<std::uint64_t> bits_;
};

}  // namespace

double entropy(double part, double whole) {
  const double rest = whole - part;
  if (part <= 0 || rest <= 0) return 0;
  return part * std::log(whole / part) + rest * std::log(whole / rest);
}

Splitting::Splitting(const Population& population, std::vector<Example> sample,
                     std::size_t leaves) {
  Splitter splitter{population};
  std::vector<Open> opened;
  std::priority_queue<std::pair<double, std::size_t>> best;
  const auto add = [&](std::span<Example> examples) {
    forks_.emplace_back();
    opened.push_back(splitter.open(examples));
    if (opened.back().gain > 0) best.emplace(opened.back().gain, opened.size() - 1);
  };
  add(sample);
  for (std::size_t count = 1; count < leaves && !best.empty(); ++count) {
    const std::size_t fork = best.top().second;
    best.pop();
    const Open open = std::move(opened[fork]);
    forks_[fork] = {open.test, forks_.size()};
    const auto holders = std::stable_partition(
        open.examples.begin(), open.examples.end(),
        [&](const Example& example) { return !has(*example.item, open.test); });
    add({open.examples.begin(), holders});
    add({holders, open.examples.end()});
  }
  for (std::size_t fork = 0; fork < forks_.size(); ++fork) {
    if (forks_[fork].next != 0) continue;
    forks_[fork].leaf = leaves_.size();
    leaves_.push_back(std::move(opened[fork].cluster));
  }
}

std::size_t Splitting::leaf_of(const Item& item) const {
  const Fork* fork = forks_.data();
  while (fork->next != 0) fork = &forks_[fork->next + (has(item, fork->test) ? 1 : 0)];
  return fork->leaf;
}

}  // namespace rdfsum
