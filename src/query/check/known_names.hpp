#pragma once

#include <map>
#include <set>
#include <string>
#include <vector>

#include "rdfsum/summary/summary.hpp"

namespace rdfsum {

/// The properties that a summary's triples have, and the classes that have instances.
class KnownNames {
 public:
  explicit KnownNames(const Summary& summary);

  [[nodiscard]] bool has_property(const std::string& term) const {
    return properties_.contains(term);
  }
  [[nodiscard]] bool has_class(const std::string& term) const { return classes_.contains(term); }

  /// These give up to three known terms that resemble `term`. They compare last segments and
  /// labels, so the right name in a wrong namespace comes first. A property counts as nearer if
  /// instances of one of the `classes` have it.
  [[nodiscard]] std::vector<std::string> nearest_properties(
      const std::string& term, const std::set<std::string>& classes = {}) const;
  [[nodiscard]] std::vector<std::string> nearest_classes(const std::string& term) const;

 private:
  using Nodes = std::map<std::string, Summary::Index>;

  [[nodiscard]] std::vector<std::string> nearest(const std::string& term, const Nodes& nodes,
                                                 const std::set<Summary::Index>& preferred) const;

  const Summary* summary_;
  Nodes properties_, classes_;
};

}  // namespace rdfsum
