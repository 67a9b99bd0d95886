#include "summary/overview/merging.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>

namespace rdfsum {
namespace {

constexpr std::size_t usual_groups = 30;
/// A cluster is compared by so many of its commonest features.
constexpr std::size_t compared = 64;
/// What a class counts for, beside a property.
constexpr double class_weight = 3;

/// A cluster, with what is worth working out once for all its pairs.
struct Group {
  NodeCluster whole;
  Frequencies main;
};

Group group_of(NodeCluster cluster) {
  Frequencies main = cluster.frequencies;
  std::stable_sort(main.begin(), main.end(),
                   [](const auto& a, const auto& b) { return a.second > b.second; });
  main.resize(std::min(main.size(), compared));
  std::sort(main.begin(), main.end());
  return {std::move(cluster), std::move(main)};
}

Group joined(const Group& a, const Group& b) {
  NodeCluster sum{a.whole.weight + b.whole.weight, {}};
  for_each_of_either(
      a.whole.frequencies, b.whole.frequencies,
      [&](FeatureId feature, double x, double y) { sum.frequencies.emplace_back(feature, x + y); });
  return group_of(std::move(sum));
}

/// How far apart two groups' shares of some features are: 0 if equal, 1 if they have none in
/// common.
class Distance {
 public:
  void add(double first, double second, double weight = 1) {
    unlike_ += weight * (first - second) * (first - second);
    extent_ += weight * (first * first + second * second);
  }
  [[nodiscard]] double value() const { return extent_ > 0 ? unlike_ / extent_ : 0; }
  /// About how many features a member of each has, together.
  [[nodiscard]] double extent() const { return extent_; }

 private:
  double unlike_ = 0;
  double extent_ = 0;
};

/// The cost starts from the information about the features that joining loses. The factors on that
/// were chosen by `bench/run purity`, and by reading the titles.
double difference(const Population& population, const Group& a, const Group& b) {
  const double in_a = a.whole.weight;
  const double in_b = b.whole.weight;
  const double apart = entropy(in_a, in_a + in_b);
  double lost = 0;
  Distance all;
  Distance properties;
  double shared_class = 0;
  bool share_stated_class = false;
  double typed = 0;
  double best_a = 0;
  double best_b = 0;
  for_each_of_either(a.main, b.main, [&](FeatureId id, double x, double y) {
    const Feature& feature = population.features[id];
    const double weight = feature.classifies() ? class_weight : 1;
    lost += weight * (apart - entropy(x, x + y) - entropy(in_a - x, in_a + in_b - x - y));
    all.add(x / in_a, y / in_b, weight);
    if (feature.classifies()) {
      best_a = std::max(best_a, x / in_a);
      best_b = std::max(best_b, y / in_b);
      shared_class = std::max(shared_class, std::min(x / in_a, y / in_b));
      share_stated_class = share_stated_class ||
                           (std::min(x / in_a, y / in_b) >= 0.9 && id < population.stated.size() &&
                            2 * population.stated[id] >= population.totals[id]);
    } else if (feature.form == Feature::Form::typed) {
      typed = std::max(x / in_a, y / in_b);
    } else {
      properties.add(x / in_a, y / in_b);
    }
  });
  // A difference counts for less among many features, and for more if a title would be lost. Groups
  // that no class titles have little to lose, and so take in what is rare.
  const double relative = std::sqrt(all.value() / (all.extent() + 1));
  const double best = std::max(best_a, best_b);
  const double untitled =
      1 + typed * (2 * (best - shared_class) - 0.8 * (1 - std::min(best_a, best_b)));
  const double size = std::pow(in_a * in_b / (in_a + in_b), 0.1);
  const bool news = properties.value() >= 0.15 || (typed > 0.5 && shared_class < 0.9);
  // Subclasses that change nothing else come after all other differences, however large they are.
  const double mere_subclass = share_stated_class && !news ? 0.001 : 1;
  return lost * relative * untitled * mere_subclass / size;
}

/// Whether some nodes have both classes, as they do where a class is a role.
bool overlap(const std::vector<NodeCluster>& clusters, FeatureId first, FeatureId second) {
  std::array<double, 2> each{};
  double both = 0;
  for (const NodeCluster& cluster : clusters) {
    const auto weight = [&](FeatureId id) {
      const auto found =
          std::ranges::lower_bound(cluster.frequencies, id, {}, &Frequencies::value_type::first);
      return found != cluster.frequencies.end() && found->first == id ? found->second : 0;
    };
    each[0] += weight(first);
    each[1] += weight(second);
    both += std::max(0.0, weight(first) + weight(second) - cluster.weight);
  }
  return 10 * both >= std::min(each[0], each[1]);
}

/// Whether a reader would miss the difference: the groups have other properties, or classes that
/// exclude each other, or both are sizeable and only what leads to them tells them apart.
bool would_be_missed(const Population& population, const std::vector<NodeCluster>& clusters,
                     const Group& a, const Group& b) {
  Distance outgoing;
  Distance incoming;
  double shared_class = 0;
  std::array<std::pair<double, FeatureId>, 2> main_classes{};
  for_each_of_either(a.main, b.main, [&](FeatureId id, double x, double y) {
    const Feature& feature = population.features[id];
    x /= a.whole.weight;
    y /= b.whole.weight;
    if (feature.form == Feature::Form::outgoing) outgoing.add(x, y);
    if (feature.form == Feature::Form::incoming) incoming.add(x, y);
    if (!feature.classifies()) return;
    shared_class = std::max(shared_class, std::min(x, y));
    main_classes = {std::max(main_classes[0], {x, id}), std::max(main_classes[1], {y, id})};
  });
  double all = 0;
  for (const NodeCluster& cluster : clusters) all += cluster.weight;
  const bool sizeable = 100 * std::min(a.whole.weight, b.whole.weight) >= all;
  const auto [least, most] = std::minmax(main_classes[0].first, main_classes[1].first);
  if (least <= 0.5) {
    return outgoing.value() >= 0.15 ? sizeable || most > 0.5
                                    : sizeable && (most > 0.5 || incoming.value() >= 0.15);
  }
  return outgoing.value() >= 0.15 ||
         (shared_class < 0.9 && !overlap(clusters, main_classes[0].second, main_classes[1].second));
}

}  // namespace

Merging::Merging(const Population& population, const std::vector<NodeCluster>& clusters) {
  std::vector<std::size_t> alive(clusters.size());
  std::iota(alive.begin(), alive.end(), 0);
  std::vector<Group> all;
  // The lower triangle.
  std::vector<std::vector<double>> differences(clusters.size());
  for (const NodeCluster& cluster : clusters) {
    const Group& group = all.emplace_back(group_of(cluster));
    for (std::size_t other = 0; other + 1 < all.size(); ++other) {
      differences[all.size() - 1].push_back(difference(population, all[other], group));
    }
  }
  while (alive.size() > 1) {
    std::size_t kept = alive[0];
    std::size_t gone = alive[1];
    for (std::size_t i = 1; i < alive.size(); ++i) {
      const std::vector<double>& row = differences[alive[i]];
      for (std::size_t j = 0; j < i; ++j) {
        if (row[alive[j]] < differences[gone][kept]) {
          std::tie(kept, gone) = std::pair{alive[j], alive[i]};
        }
      }
    }
    if (alive.size() <= usual_groups &&
        would_be_missed(population, clusters, all[kept], all[gone])) {
      usual_size_ = std::max(usual_size_, alive.size());
    }
    all[kept] = joined(all[kept], all[gone]);
    std::erase(alive, gone);
    joins_.emplace_back(kept, gone);
    for (const std::size_t other : alive) {
      if (other == kept) continue;
      differences[std::max(kept, other)][std::min(kept, other)] =
          difference(population, all[other], all[kept]);
    }
  }
}

std::vector<std::size_t> Merging::cut(std::size_t groups) const {
  std::vector<std::size_t> alive(joins_.size() + 1);
  std::iota(alive.begin(), alive.end(), 0);
  std::vector<std::size_t> group_of = alive;
  for (auto join = joins_.begin(); alive.size() > groups; ++join) {
    std::erase(alive, join->second);
    std::ranges::replace(group_of, join->second, join->first);
  }
  for (std::size_t& group : group_of) {
    group = static_cast<std::size_t>(std::ranges::lower_bound(alive, group) - alive.begin());
  }
  return group_of;
}

}  // namespace rdfsum
