#pragma once

#include <string>

#include "base/digest.hpp"
#include "summary/kinds/grouping.hpp"

namespace rdfsum {

/// Gives the groups of one graph their IRIs. An IRI is a digest of the terms in the group's
/// definition, so it depends on no id and no order. Groups that are defined by a number are
/// numbered in the order in which they are named.
class NodeNames {
 public:
  explicit NodeNames(const Naming& naming) : naming_{naming} {}

  /// Gives a group's IRI, in N-Triples. Call it once for each group.
  std::string name(const Definition& definition);

 private:
  const std::string& name(SetId set);

  Naming naming_;
  std::unordered_map<SetId, std::string> sets_;
  std::size_t numbered_ = 0;
};

}  // namespace rdfsum
