#include "summary/kinds/refinable_partition.hpp"

#include <algorithm>

namespace rdfsum {

RefinablePartition::RefinablePartition(std::size_t node_count) : block_of_{node_count, PartId{0}} {
  for (const NodeId node : IdRange<NodeId>{node_count}) {
    position_.add(static_cast<std::uint32_t>(nodes_.size()));
    nodes_.push_back(node);
  }
  blocks_.add({0, static_cast<std::uint32_t>(node_count)});
}

std::span<const NodeId> RefinablePartition::members(PartId block) const {
  const Range range = blocks_[block];
  return std::span{nodes_}.subspan(range.begin, range.end - range.begin);
}

void RefinablePartition::split(PartId block, std::span<const std::span<const NodeId>> pieces,
                               std::vector<PartId>& created) {
  std::vector<Range> ranges;
  Range rest = blocks_[block];
  for (const auto piece : pieces) {
    const std::uint32_t begin = rest.begin;
    for (const NodeId node : piece) {
      const NodeId displaced = nodes_[rest.begin++];
      std::swap(nodes_[position_[node]], nodes_[position_[displaced]]);
      std::swap(position_[node], position_[displaced]);
    }
    ranges.push_back({begin, rest.begin});
  }
  if (rest.begin < rest.end) ranges.push_back(rest);

  const auto largest = std::max_element(ranges.begin(), ranges.end(), [](Range a, Range b) {
    return a.end - a.begin < b.end - b.begin;
  });
  blocks_[block] = *largest;
  ranges.erase(largest);
  for (const Range range : ranges) {
    created.push_back(blocks_.add(range));
    for (const NodeId node : members(created.back())) block_of_[node] = created.back();
  }
}

}  // namespace rdfsum
