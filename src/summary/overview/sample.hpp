#pragma once

#include <vector>

#include "summary/overview/features.hpp"

namespace rdfsum {

/// An item, and how much it counts.
struct Example {
  const Item* item;
  double weight;
};

/// At most a few ten thousand items that stand for all, in an order that only their features
/// decide. That bounds the time of what follows, and fixes how its sums round.
std::vector<Example> sample_of(const Population& population, ItemCopies& copies);

}  // namespace rdfsum
