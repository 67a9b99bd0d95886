#pragma once

#include <span>
#include <string>
#include <vector>

#include "rdfsum/analysis/analysis.hpp"

namespace rdfsum {

/// The terms of an analysis, ordered by the relations of some properties. It may have cycles.
class Hierarchy {
 public:
  using Id = Analysis::Id;

  Hierarchy(const Analysis& analysis, const std::vector<std::string>& properties);

  [[nodiscard]] const std::vector<Id>& parents(Id term) const { return parents_[term]; }
  /// These terms and all above them, sorted. It walks, since the closure of a large taxonomy would
  /// take more memory than its triples.
  [[nodiscard]] std::vector<Id> with_ancestors(std::vector<Id> terms) const;

  /// All terms, each before its parents except where they form a cycle.
  [[nodiscard]] std::vector<Id> from_below() const;

 private:
  std::vector<std::vector<Id>> parents_;
};

/// By rdfs:subClassOf, and by what the typing reads as that.
Hierarchy class_hierarchy(const Analysis& analysis);

}  // namespace rdfsum
