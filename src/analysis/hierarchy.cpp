#include "analysis/hierarchy.hpp"

#include <tsl/robin_set.h>

#include <algorithm>

#include "base/ranges.hpp"
#include "summary/graph/builtins.hpp"

namespace rdfsum {

Hierarchy::Hierarchy(const Analysis& analysis, const std::vector<std::string>& properties)
    : parents_(analysis.terms.size()) {
  for (const auto& [subject, property, object] : analysis.relations) {
    if (contains(properties, analysis.terms[property].term)) parents_[subject].push_back(object);
  }
}

std::vector<Analysis::Id> Hierarchy::with_ancestors(std::vector<Id> terms) const {
  tsl::robin_set<Id, IdHash> seen;
  while (!terms.empty()) {
    const Id term = terms.back();
    terms.pop_back();
    if (seen.insert(term).second)
      terms.insert(terms.end(), parents_[term].begin(), parents_[term].end());
  }
  terms.assign(seen.begin(), seen.end());
  std::ranges::sort(terms);
  return terms;
}

std::vector<Analysis::Id> Hierarchy::from_below() const {
  std::vector<Id> order;
  std::vector<bool> seen(parents_.size());
  std::vector<std::pair<Id, std::size_t>> path;
  for (Id start = 0; start < parents_.size(); ++start) {
    if (!seen[start]) path.emplace_back(start, 0);
    while (!path.empty()) {
      const auto [term, next] = path.back();
      seen[term] = true;
      ++path.back().second;
      if (next == parents_[term].size()) {
        order.push_back(term);
        path.pop_back();
      } else if (!seen[parents_[term][next]]) {
        path.emplace_back(parents_[term][next], 0);
      }
    }
  }
  std::ranges::reverse(order);
  return order;
}

Hierarchy class_hierarchy(const Analysis& analysis) {
  std::vector<std::string> properties = analysis.typing.subclass_properties;
  properties.emplace_back(builtin::terms[index_of(builtin::sub_class_of)]);
  return {analysis, properties};
}

}  // namespace rdfsum
