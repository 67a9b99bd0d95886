#include "rdfsum/summary/difference.hpp"

#include <algorithm>
#include <tuple>

namespace rdfsum {

Extras only_in(const Summary& summary, const Summary& other) {
  Extras extras;
  std::vector<std::optional<Summary::Index>> there;
  for (const Summary::Node& node : summary.nodes) {
    there.push_back(find_node(other, node.term));
    if (!there.back() && !node.schema) extras.groups.push_back(node);
  }
  const auto precedes = [](const Summary::Edge& a, const Summary::Edge& b) {
    return std::tie(a.subject, a.predicate, a.object) < std::tie(b.subject, b.predicate, b.object);
  };
  for (const Summary::Edge& edge : summary.edges) {
    const auto s = there[edge.subject];
    const auto p = there[edge.predicate];
    const auto o = there[edge.object];
    if (s && p && o &&
        std::binary_search(other.edges.begin(), other.edges.end(), Summary::Edge{*s, *p, *o, {}},
                           precedes)) {
      continue;
    }
    extras.edges.push_back(
        {summary.nodes[edge.subject], summary.nodes[edge.predicate], summary.nodes[edge.object]});
  }
  return extras;
}

}  // namespace rdfsum
