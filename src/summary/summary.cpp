#include "rdfsum/summary/summary.hpp"

#include <algorithm>

namespace rdfsum {

std::size_t count_groups(const Summary& summary) {
  return static_cast<std::size_t>(std::count_if(summary.nodes.begin(), summary.nodes.end(),
                                                [](const auto& node) { return !node.schema; }));
}

std::optional<Summary::Index> find_node(const Summary& summary, std::string_view term) {
  const auto found = std::partition_point(summary.nodes.begin(), summary.nodes.end(),
                                          [&](const auto& node) { return node.term < term; });
  if (found == summary.nodes.end() || found->term != term) return std::nullopt;
  return static_cast<Summary::Index>(found - summary.nodes.begin());
}

}  // namespace rdfsum
