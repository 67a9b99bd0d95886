#include "summary/overview/sample.hpp"

#include <algorithm>
#include <cmath>
#include <optional>
#include <queue>
#include <set>

namespace rdfsum {
namespace {

constexpr std::size_t sample_size = 12'000;

bool is_described(const Population& population, const Item& item) {
  return std::any_of(item.features.begin(), item.features.end(), [&](FeatureId feature) {
    return population.features[feature].form != Feature::Form::incoming;
  });
}

/// What a node counts for if nothing is said of it. In a graph with classes it is a mere value. In
/// one without, what points at a node is half of all that is known.
double undescribed_weight(const Population& population) {
  double described = 1;
  double with_class = 0;
  for (const Item& item : population.items) {
    if (!is_described(population, item)) continue;
    described += static_cast<double>(item.size);
    if (item.features.front() < population.classes.size()) {
      with_class += static_cast<double>(item.size);
    }
  }
  return std::max(0.03, 0.5 * (1 - 4 * with_class / described));
}

struct Drawn {
  double priority;
  Example example;

  bool operator<(const Drawn& other) const {
    if (priority != other.priority) return priority > other.priority;
    const auto mine = example.item->features;
    const auto theirs = other.example.item->features;
    return std::lexicographical_compare(mine.begin(), mine.end(), theirs.begin(), theirs.end());
  }
};

Drawn draw(const Item& item, double weight) {
  std::size_t hash = 1;
  for (const FeatureId feature : item.features) hash = hash_ids(hash, feature);
  const double uniform = std::ldexp(static_cast<double>((hash_ids(hash) >> 12U) + 1), -52);
  return {weight / uniform, {&item, weight}};
}

}  // namespace

/// Priority sampling (Duffield, Lund and Thorup): a heavy item is always in, and a light one that
/// is in takes on the weight of those that are not.
std::vector<Example> sample_of(const Population& population, ItemCopies& copies) {
  const double undescribed = undescribed_weight(population);
  std::priority_queue<Drawn> first;
  // A small class may be all that there is of an ontology beside its data, so each has an example.
  std::vector<std::optional<Drawn>> first_of_class(population.features.size());
  for (const Item& item : population.items) {
    if (item.size == 0) continue;
    const Drawn next = draw(
        item, static_cast<double>(item.size) * (is_described(population, item) ? 1 : undescribed));
    if (first.size() <= sample_size || next < first.top()) first.push(next);
    if (first.size() > sample_size + 1) first.pop();
    for (const FeatureId feature : item.features) {
      if (!population.features[feature].classifies()) break;
      first_of_class[feature] = std::min(first_of_class[feature].value_or(next), next);
    }
  }
  const double threshold = first.size() > sample_size ? first.top().priority : 0;
  if (first.size() > sample_size) first.pop();
  std::set<Drawn> drawn;
  for (; !first.empty(); first.pop()) drawn.insert(first.top());
  for (const auto& own : first_of_class) {
    if (own) drawn.insert(*own);
  }
  std::vector<Example> sample;
  sample.reserve(drawn.size());
  for (const auto& [priority, example] : drawn) {
    sample.push_back({copies.add(*example.item),
                      std::max(example.weight, sample.size() < sample_size ? threshold : 0)});
  }
  return sample;
}

}  // namespace rdfsum
