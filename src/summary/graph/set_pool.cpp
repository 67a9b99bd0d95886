#include "summary/graph/set_pool.hpp"

#include <algorithm>

namespace rdfsum {

SetPool::SetPool() { sets_.add({}); }

SetId SetPool::intern(std::span<NodeId> nodes) {
  if (nodes.empty()) return empty_set;
  // Runs of one property are the rule, and dropping them first leaves little to sort.
  auto end = std::unique(nodes.begin(), nodes.end());
  std::sort(nodes.begin(), end);
  end = std::unique(nodes.begin(), end);
  const Nodes distinct{nodes.begin(), end};
  if (const auto known = ids_.find(distinct); known != ids_.end()) return known->second;

  NodeId* const copy = std::pmr::polymorphic_allocator<NodeId>{&arena_}.allocate(distinct.size());
  std::uninitialized_copy(distinct.begin(), distinct.end(), copy);
  const SetId set = sets_.add({copy, distinct.size()});
  ids_.emplace(sets_[set], set);
  return set;
}

SetId SetPool::with(SetId set, NodeId node) {
  const Nodes nodes = sets_[set];
  if (std::binary_search(nodes.begin(), nodes.end(), node)) return set;
  std::vector<NodeId> larger{nodes.begin(), nodes.end()};
  larger.push_back(node);
  return intern(larger);
}

std::size_t SetPool::Hash::operator()(Nodes nodes) const {
  std::size_t hash = nodes.size();
  for (const NodeId node : nodes) hash = hash_ids(hash, node);
  return hash;
}

bool SetPool::Equal::operator()(Nodes a, Nodes b) const {
  return std::equal(a.begin(), a.end(), b.begin(), b.end());
}

}  // namespace rdfsum
