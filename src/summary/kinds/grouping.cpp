#include "summary/kinds/grouping.hpp"

namespace rdfsum {

Grouping unite(Grouping first, const Grouping& second) {
  const std::size_t offset = first.definitions.size();
  for (const PartId part : second.definitions.ids()) {
    first.definitions.add(second.definitions[part]);
  }
  first.partition.resize(second.partition.size(), no_id<PartId>);
  for (const NodeId node : second.partition.ids()) {
    if (second.partition[node] == no_id<PartId>) continue;
    first.partition[node] = id_at<PartId>(offset + index_of(second.partition[node]));
  }
  first.several_roots += second.several_roots;
  return first;
}

}  // namespace rdfsum
