#include "query/check/known_names.hpp"

#include <algorithm>

#include "base/ranges.hpp"
#include "base/text.hpp"
#include "rdf/short_names.hpp"
#include "rdf/term.hpp"

namespace rdfsum {
namespace {

/// Drops case, spaces, underscores and hyphens, so that `placeOfBirth` equals "place of birth".
std::string name_key(std::string_view name) {
  std::string key = lower_case(name.substr(0, 100));
  std::erase_if(key, [](char c) { return is_among(" _-", c); });
  return key;
}

std::string term_key(std::string_view term) {
  return name_key(is_iri(term) ? local_name(term) : term);
}

}  // namespace

KnownNames::KnownNames(const Summary& summary) : summary_{&summary} {
  std::set<Summary::Index> properties;
  std::set<Summary::Index> classes;
  for (const Summary::Edge& edge : summary.edges) {
    properties.insert(edge.predicate);
    if (is_type_property(summary, edge.predicate)) classes.insert(edge.object);
  }
  for (const Summary::Index node : properties) properties_.emplace(summary.nodes[node].term, node);
  for (const Summary::Index node : classes) classes_.emplace(summary.nodes[node].term, node);
}

std::vector<std::string> KnownNames::nearest_properties(
    const std::string& term, const std::set<std::string>& classes) const {
  std::set<Summary::Index> groups;
  for (const Summary::Edge& edge : summary_->edges) {
    if (classes.contains(summary_->nodes[edge.object].term) &&
        is_type_property(*summary_, edge.predicate)) {
      groups.insert(edge.subject);
    }
  }
  std::set<Summary::Index> theirs;
  for (const Summary::Edge& edge : summary_->edges) {
    if (groups.contains(edge.subject)) theirs.insert(edge.predicate);
  }
  return nearest(term, properties_, theirs);
}

std::vector<std::string> KnownNames::nearest_classes(const std::string& term) const {
  return nearest(term, classes_, {});
}

std::vector<std::string> KnownNames::nearest(const std::string& term, const Nodes& nodes,
                                             const std::set<Summary::Index>& preferred) const {
  constexpr std::size_t shown = 3;
  const std::string key = term_key(term);
  std::vector<std::pair<std::size_t, std::string>> ranked;
  for (const auto& [name, node] : nodes) {
    const std::string& label = summary_->nodes[node].label;
    const std::string other = term_key(name);
    std::size_t distance =
        std::min(edit_distance(key, other),
                 edit_distance(key, name_key(label.substr(0, label.rfind(" (")))));
    // A name is near one that contains it, as `name` is near `hasName`.
    if (std::min(key.size(), other.size()) > 3 &&
        (other.find(key) != nowhere || key.find(other) != nowhere)) {
      distance = std::min<std::size_t>(distance, 2);
    }
    ranked.emplace_back(2 * distance + (preferred.empty() || preferred.contains(node) ? 0 : 3),
                        name);
  }
  std::ranges::sort(ranked);
  std::vector<std::string> found;
  for (const auto& [cost, name] : up_to(shown, ranked)) {
    if (cost <= ranked.front().first + 4) found.push_back(name);
  }
  return found;
}

}  // namespace rdfsum
