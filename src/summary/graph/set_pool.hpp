#pragma once

#include <tsl/robin_map.h>

#include <cstdint>
#include <memory_resource>
#include <span>
#include <vector>

#include "summary/graph/ids.hpp"

namespace rdfsum {

/// A set of nodes in a SetPool: equal sets have equal ids.
enum class SetId : std::uint32_t {};
inline constexpr SetId empty_set{0};

/// Keeps each distinct set of nodes once. It only grows, and its spans stay valid.
class SetPool {
 public:
  SetPool();

  /// The id of the set of these nodes, which may repeat. Reorders them.
  SetId intern(std::span<NodeId> nodes);
  /// The id of `set` with one more node.
  SetId with(SetId set, NodeId node);

  /// The nodes in increasing order.
  std::span<const NodeId> operator[](SetId set) const { return sets_[set]; }
  [[nodiscard]] std::size_t size() const { return sets_.size(); }

 private:
  using Nodes = std::span<const NodeId>;
  /// With a part of the set's hash, so that the table is small, and a search seldom leaves it.
  struct Slot {
    std::uint32_t hash = 0;
    SetId set = empty_set;
  };

  void grow();

  std::pmr::monotonic_buffer_resource arena_;
  IdVector<SetId, Nodes> sets_;
  LargeVector<Slot> slots_ = LargeVector<Slot>(16);
  /// The sets of one node are asked for most often, and their own table stays in the cache.
  tsl::robin_map<NodeId, SetId, IdHash> singles_;
};

}  // namespace rdfsum
