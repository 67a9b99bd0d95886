#pragma once

#include <cstddef>
#include <vector>

#include "summary/overview/sample.hpp"

namespace rdfsum {

/// Features with the weight of the examples that have them, sorted by feature.
using Frequencies = std::vector<std::pair<FeatureId, double>>;

/// A set of examples, as far as merging needs to know it.
struct NodeCluster {
  double weight = 0;
  Frequencies frequencies;
};

/// Of a feature that `part` of a `whole` has, times that whole.
double entropy(double part, double whole);

/// A decision tree over the features, grown a leaf at a time by the test that tells most about the
/// other features. Typed nodes are told apart by classes only, so that a class names each leaf.
class Splitting {
 public:
  /// Up to so many leaves. A tree with fewer is the beginning of one with more.
  Splitting(const Population& population, std::vector<Example> sample, std::size_t leaves);

  [[nodiscard]] const std::vector<NodeCluster>& leaves() const { return leaves_; }
  /// For any item, in the sample or not.
  [[nodiscard]] std::size_t leaf_of(const Item& item) const;

 private:
  struct Fork {
    FeatureId test = 0;
    /// The fork for those who lack the feature; the next is for those who have it. 0 at a leaf.
    std::size_t next = 0;
    std::size_t leaf = 0;
  };

  std::vector<Fork> forks_;
  std::vector<NodeCluster> leaves_;
};

}  // namespace rdfsum
