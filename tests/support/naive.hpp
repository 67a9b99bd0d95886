#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "support/graphs.hpp"

/// Summaries and saturation written straight from their definitions, over text, with no care for
/// speed and no code in common with the library.

namespace rdfsum::test {

using Terms = std::set<std::string>;

/// A summary in which a group is called after its members, so that any two can be compared.
struct Shape {
  std::multiset<std::string> groups;
  /// "subject property object", with the number of triples.
  std::multiset<std::pair<std::string, std::optional<std::int64_t>>> edges;
};

Triples naive_saturation(Triples graph);

/// A key for each data node, or several under `refined`: equal keys make a group.
std::map<std::string, Terms> naive_keys(const Triples& graph, const std::string& kind,
                                        const Terms& generic);

Shape naive_summary(const Triples& graph, const std::string& kind, const Terms& generic = {});

/// Also checks each group's size against its members.
Shape shape_of(const Summary& summary, const std::vector<std::vector<std::string>>& members);

/// Checks that they are equal, but for counts that `actual` does not know, if it may not.
void check_same(const Shape& actual, const Shape& expected, bool counts_may_be_unknown = false);

}  // namespace rdfsum::test
