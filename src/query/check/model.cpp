#include "query/check/model.hpp"

namespace rdfsum {
namespace {

using Index = Summary::Index;

std::optional<Index> find_schema_node(const Summary& summary, const std::string& term) {
  const auto node = find_node(summary, term);
  return node && summary.nodes[*node].schema ? node : std::nullopt;
}

/// Finds the nodes that represent each constant. A constant that the graph may lack gets a new
/// node, numbered from `size` on.
std::map<std::string, std::vector<Index>> place_constants(const Summary& summary,
                                                          const Query& query,
                                                          const GroupsOf& groups_of,
                                                          std::size_t& size) {
  std::map<std::string, std::vector<Index>> constants;
  const auto place = [&](const std::string& term) {
    if (is_variable(term) || constants.contains(term)) return;
    std::vector<Index>& nodes = constants[term];
    if (const auto node = find_schema_node(summary, term)) return nodes.push_back(*node);
    const auto groups = groups_of(term);
    if (groups) nodes = *groups;
    for (Index node = 0; !groups && node < summary.nodes.size(); ++node) {
      if (!summary.nodes[node].schema) nodes.push_back(node);
    }
    if (!groups || nodes.empty()) nodes.push_back(static_cast<Index>(size++));
  };
  for (const Pattern& pattern : query.patterns) {
    place(pattern.subject);
    place(pattern.object);
  }
  // A part of the query that was relaxed may bind a variable to a term outside the graph.
  if (!query.relaxed.empty()) ++size;
  return constants;
}

}  // namespace

Model::Model(const Summary& summary, const Query& query, const GroupsOf& groups_of)
    : summary_{&summary},
      size_{summary.nodes.size()},
      constants_{place_constants(summary, query, groups_of, size_)},
      by_subject_{edges_by(&Summary::Edge::subject)},
      by_property_{edges_by(&Summary::Edge::predicate)},
      by_object_{edges_by(&Summary::Edge::object)} {}

Domain Model::domain_of(const std::string& term) const {
  Domain domain(size_, is_variable(term));
  if (is_variable(term)) return domain;
  for (const Index node : constants_.at(term)) domain[node] = true;
  return domain;
}

bool Model::lacks(const std::string& constant) const {
  return constants_.at(constant).front() >= summary_->nodes.size();
}

std::optional<Index> Model::schema_node(const std::string& term) const {
  return find_schema_node(*summary_, term);
}

Buckets<Index, Model::EdgePointer> Model::edges_by(Index Summary::Edge::* field) const {
  return {size_, [&](const auto& add) {
            for (const Summary::Edge& edge : summary_->edges) add(edge.*field, &edge);
          }};
}

}  // namespace rdfsum
