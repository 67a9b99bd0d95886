#include <fmt/core.h>

#include "base/json.hpp"
#include "output/writers.hpp"

namespace rdfsum {
namespace {

/// Writes one element on each line, which keeps `diff` useful and avoids building one big tree for
/// a large summary.
template <class Items, class Convert>
std::string json_array(const Items& items, const Convert& convert) {
  std::string text;
  for (const auto& item : items) {
    const Json element = convert(item);
    if (!element.is_null()) {
      text.append(text.empty() ? "[\n    " : ",\n    ").append(to_text(element));
    }
  }
  return text.empty() ? "[]" : text + "\n  ]";
}

}  // namespace

std::string to_json(const Exhibit& exhibit) {
  const Summary& summary = exhibit.summary;
  const auto term = [&](Summary::Index node) { return summary.nodes[node].term; };
  const std::string nodes = json_array(summary.nodes, [](const Summary::Node& node) {
    if (node.schema) return Json{};
    return Json{{"node", node.term},
                {"label", node.label},
                {"size", node.size},
                {"literals", node.literals}};
  });
  const std::string edges = json_array(summary.edges, [&](const Summary::Edge& edge) {
    return Json{{"subject", term(edge.subject)},
                {"predicate", term(edge.predicate)},
                {"object", term(edge.object)},
                {"triples", or_null(edge.triples)},
                {"implied", edge.implied}};
  });
  const std::string properties = json_array(summary.usage, [&](const Summary::Usage& usage) {
    return Json{{"node", term(usage.group)},
                {"property", term(usage.property)},
                {"incoming", usage.incoming},
                {"members", usage.members}};
  });
  // The classes and the typing are written only where the edges alone do not give them.
  std::string more;
  if (groups_schema_nodes(summary.kind) || !summary.typing.empty()) {
    const std::string classes = json_array(summary.classes, [&](const Summary::Instances& row) {
      return Json{
          {"node", term(row.group)}, {"class", term(row.type)}, {"members", or_null(row.members)}};
    });
    more = fmt::format(
        ",\n  \"type_properties\": {},\n  \"subclass_properties\": {},\n  \"classes\": {}",
        to_text(summary.typing.type_properties), to_text(summary.typing.subclass_properties),
        classes);
  }
  return fmt::format(R"({{
  "summary": {},
  "kind": "{}",
  "saturated": {},
  "generic": {},
  "stale": {},
  "nodes": {},
  "edges": {},
  "properties": {}{}
}}
)",
                     to_text(summary.name), to_string(summary.kind), summary.saturated,
                     to_text(summary.generic), exhibit.stale, nodes, edges, properties, more);
}

}  // namespace rdfsum
