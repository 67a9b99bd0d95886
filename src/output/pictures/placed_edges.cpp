#include "output/pictures/placed_edges.hpp"

namespace rdfsum {

PlacedEdges place_edges(const Summary& summary, const Selection& selection, bool plain) {
  const std::vector<Tallies> none(selection.boxes.size());
  PlacedEdges placed{none, none};
  // An overview's type edges lead to groups, as its other edges do.
  const bool overview = summary.kind.family == Kind::Family::overview;
  for (const auto& [group, type, members] : summary.classes) {
    const auto box = selection.box_of[group];
    if (overview && box) {
      placed.types[*box][type].add({members.value_or(0), true, false, std::nullopt});
    }
  }
  for (const auto& edge : summary.edges) {
    const auto from = selection.box_of[edge.subject];
    const auto to = selection.box_of[edge.object];
    Tally tally{weight_of(summary, edge), edge.triples.has_value(), edge.implied, std::nullopt};
    placed.all_triples += tally.weight;
    if (summary.nodes[edge.subject].schema) {
      const bool drawn = from && to && (is_schema_edge(summary, edge) ? selection.schema : plain);
      if (drawn) placed.links[{*from, *to}][edge.predicate].add(tally);
      placed.schema_triples_left_out += drawn ? 0 : tally.weight;
      continue;
    }
    if (!from || (plain && !to)) {
      placed.triples_left_out += tally.weight;
      continue;
    }
    if (!selection.is_leaf[edge.object] && !summary.nodes[edge.object].schema) {
      tally.target = edge.object;
      tally.target_weight = tally.linked_weight = tally.weight;
    }
    if (to) {
      placed.links[{*from, *to}][edge.predicate].add(tally);
    } else {
      (!overview && is_type_property(summary, edge.predicate) ? placed.types[*from][edge.object]
                                                              : placed.rows[*from][edge.predicate])
          .add(tally);
    }
  }
  return placed;
}

}  // namespace rdfsum
