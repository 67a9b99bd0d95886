#include "summary/graph/set_pool.hpp"

#include <algorithm>
#include <utility>

namespace rdfsum {

SetPool::SetPool() { sets_.add({}); }

SetId SetPool::intern(std::span<NodeId> nodes) {
  if (nodes.empty()) return empty_set;
  // Runs of one property are the rule, and dropping them first leaves little to sort.
  auto end = std::unique(nodes.begin(), nodes.end());
  std::sort(nodes.begin(), end);
  end = std::unique(nodes.begin(), end);
  const Nodes distinct{nodes.begin(), end};
  const auto add = [&] {
    NodeId* const copy = std::pmr::polymorphic_allocator<NodeId>{&arena_}.allocate(distinct.size());
    std::uninitialized_copy(distinct.begin(), distinct.end(), copy);
    return sets_.add({copy, distinct.size()});
  };
  if (distinct.size() == 1) {
    auto [entry, fresh] = singles_.try_emplace(distinct.front());
    return fresh ? entry.value() = add() : entry->second;
  }

  if (sets_.size() - singles_.size() > slots_.size() / 4 * 3) grow();
  std::size_t whole = 0;
  for (const NodeId node : distinct) whole = hash_ids(whole + 1 + index_of(node));
  const auto hash = static_cast<std::uint32_t>(whole);
  for (std::size_t at = hash;; ++at) {
    Slot& slot = slots_[at & (slots_.size() - 1)];
    if (slot.set == empty_set) slot = {hash, add()};
    if (slot.hash == hash && std::ranges::equal(sets_[slot.set], distinct)) return slot.set;
  }
}

void SetPool::grow() {
  for (const Slot slot : std::exchange(slots_, LargeVector<Slot>(2 * slots_.size()))) {
    if (slot.set == empty_set) continue;
    std::size_t at = slot.hash;
    while (slots_[at & (slots_.size() - 1)].set != empty_set) ++at;
    slots_[at & (slots_.size() - 1)] = slot;
  }
}

SetId SetPool::with(SetId set, NodeId node) {
  const Nodes nodes = sets_[set];
  if (std::binary_search(nodes.begin(), nodes.end(), node)) return set;
  std::vector<NodeId> larger{nodes.begin(), nodes.end()};
  larger.push_back(node);
  return intern(larger);
}

}  // namespace rdfsum
