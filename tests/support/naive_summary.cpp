#include <fmt/core.h>

#include <algorithm>

#include "support/catch.hpp"
#include "support/naive.hpp"

namespace rdfsum::test {
namespace {

std::string name_of(const Terms& members) {
  std::string name;
  for (const std::string& member : members) name += (name.empty() ? "" : " ") + member;
  return "{" + name + "}";
}

}  // namespace

Shape naive_summary(const Triples& graph, const std::string& kind, const Terms& generic) {
  const auto keys = naive_keys(graph, kind, generic);
  std::map<std::string, Terms> members;
  for (const auto& [node, its_keys] : keys) {
    for (const std::string& key : its_keys) members["group " + key].insert(node);
  }
  const auto images = [&](const std::string& node) {
    if (!keys.contains(node)) return Terms{node};
    Terms groups;
    for (const std::string& key : keys.at(node)) groups.insert("group " + key);
    return groups;
  };
  std::map<TextTriple, std::int64_t> counts;
  for (const auto& [s, p, o] : graph) {
    const bool from_its_class = kind == "refined" && p == rdf_type && keys.contains(s);
    for (const std::string& subject : from_its_class ? Terms{"group " + o} : images(s)) {
      for (const std::string& object : images(o)) ++counts[{subject, p, object}];
    }
  }
  const auto name = [&](const std::string& node) {
    return members.contains(node) ? name_of(members[node]) : node;
  };
  Shape shape;
  for (const auto& entry : members) shape.groups.insert(name_of(entry.second));
  for (const auto& [edge, count] : counts) {
    shape.edges.emplace(fmt::format("{} {} {}", name(edge[0]), edge[1], name(edge[2])), count);
  }
  return shape;
}

Shape shape_of(const Summary& summary, const std::vector<std::vector<std::string>>& members) {
  Shape shape;
  std::vector<std::string> names;
  bool sizes_agree = true;
  for (std::size_t i = 0; i < summary.nodes.size(); ++i) {
    const Summary::Node& node = summary.nodes[i];
    names.push_back(node.schema ? node.term : name_of({members[i].begin(), members[i].end()}));
    if (node.schema) continue;
    shape.groups.insert(names.back());
    const auto literals = std::count_if(members[i].begin(), members[i].end(),
                                        [](const auto& m) { return m.starts_with('"'); });
    sizes_agree = sizes_agree && node.size == std::ssize(members[i]) && node.literals == literals;
  }
  REQUIRE(sizes_agree);
  for (const auto& edge : summary.edges) {
    shape.edges.emplace(
        fmt::format("{} {} {}", names[edge.subject], names[edge.predicate], names[edge.object]),
        edge.triples);
  }
  return shape;
}

void check_same(const Shape& actual, const Shape& expected, bool counts_may_be_unknown) {
  REQUIRE(actual.groups == expected.groups);
  auto missing = expected.edges;
  std::vector<std::string> wrong;
  // Known counts first, so that an unknown one takes the place of none of them.
  for (const bool known : {true, false}) {
    for (const auto& edge : actual.edges) {
      if (edge.second.has_value() != known) continue;
      const auto match = known ? missing.find(edge) : missing.lower_bound(edge);
      if (match != missing.end() && match->first == edge.first &&
          (known || counts_may_be_unknown)) {
        missing.erase(match);
      } else {
        wrong.push_back(fmt::format("unexpected: {} {}", edge.first, edge.second.value_or(-1)));
      }
    }
  }
  for (const auto& [edge, count] : missing) {
    wrong.push_back(fmt::format("missing: {} {}", edge, count.value_or(-1)));
  }
  CAPTURE(wrong);
  REQUIRE(wrong.empty());
}

}  // namespace rdfsum::test
