#include "output/pictures/placed_edges.hpp"

namespace rdfsum {

PlacedEdges place_edges(const Summary& summary, const Selection& selection, bool plain) {
  const std::vector<EdgeBundles> none(selection.boxes.size());
  PlacedEdges placed{none, none};
  // An overview's type edges lead to groups, as its other edges do.
  const bool overview = groups_schema_nodes(summary.kind);
  for (const auto& [group, type, members] : summary.classes) {
    const auto box = selection.box_of[group];
    if (overview && box) {
      placed.types[*box][type].add({members.value_or(0), true, false, std::nullopt});
    }
  }
  for (const auto& edge : summary.edges) {
    const auto from = selection.box_of[edge.subject];
    const auto to = selection.box_of[edge.object];
    EdgeBundle bundle{weight_of(summary, edge), edge.triples.has_value(), edge.implied,
                      std::nullopt};
    placed.all_triples += bundle.weight;
    if (summary.nodes[edge.subject].schema) {
      const bool drawn = from && to && (is_schema_edge(summary, edge) ? selection.schema : plain);
      if (drawn) placed.links[{*from, *to}][edge.predicate].add(bundle);
      placed.schema_triples_left_out += drawn ? 0 : bundle.weight;
      continue;
    }
    if (!from || (plain && !to)) {
      placed.triples_left_out += bundle.weight;
      continue;
    }
    if (!selection.is_leaf[edge.object] && !summary.nodes[edge.object].schema) {
      bundle.target = edge.object;
      bundle.target_weight = bundle.linked_weight = bundle.weight;
    }
    if (to) {
      placed.links[{*from, *to}][edge.predicate].add(bundle);
    } else {
      (!overview && is_type_property(summary, edge.predicate) ? placed.types[*from][edge.object]
                                                              : placed.rows[*from][edge.predicate])
          .add(bundle);
    }
  }
  return placed;
}

}  // namespace rdfsum
