#include "summary/kinds/usage.hpp"

#include <algorithm>

namespace rdfsum {

namespace {

using Index = Summary::Index;

}  // namespace

void add_usage(Assembled& assembled, const ProfiledGraph& graph) {
  Summary& summary = assembled.summary;
  IdVector<NodeId, Index> positions{graph.graph().node_count()};
  for (const NodeId node : nodes_with(graph.roles(), Role::schema)) {
    positions[node] = find_node(summary, graph.vocabulary()[node]).value_or(0);
  }
  const Buckets<Index, NodeId> members{
      summary.nodes.size(), [&](const auto& add) {
        for (const NodeId node : graph.graph().nodes()) {
          if (graph.roles()[node] != Role::data) continue;
          for (const Index group : assembled.groups_of[assembled.part_of[node]]) add(group, node);
        }
      }};

  // A slot for each property and direction, all zero between groups.
  std::vector<Count> having(2 * summary.nodes.size());
  std::vector<std::size_t> used;
  const auto count = [&](SetId properties, std::size_t direction, Count size) {
    for (const NodeId property : graph.sets()[properties]) {
      const std::size_t slot = 2 * std::size_t{positions[property]} + direction;
      if (having[slot] == 0) used.push_back(slot);
      having[slot] += size;
    }
  };
  for (const Index group : IdRange<Index>{summary.nodes.size()}) {
    for (const NodeId member : members[group]) {
      const Count size = graph.graph().weight(member).size;
      count(graph.profile(member).outgoing, 0, size);
      count(graph.profile(member).incoming, 1, size);
    }
    std::sort(used.begin(), used.end());
    for (const std::size_t slot : used) {
      summary.usage.push_back(
          {group, static_cast<Index>(slot / 2), slot % 2 == 1, std::exchange(having[slot], 0)});
    }
    used.clear();
  }
}

}  // namespace rdfsum
