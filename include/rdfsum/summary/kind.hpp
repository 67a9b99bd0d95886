#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace rdfsum {

/// An equivalence between nodes; docs/explanation/kinds.md defines each.
struct Kind {
  enum class Family {
    weak,
    strong,
    typed_weak,
    typed_strong,
    hierarchy_weak,
    hierarchy_strong,
    refined,
    type,
    profile,
    forward,
    backward,
    forward_backward,
    overview,  ///< groups all nodes, classes and properties too, into few enough to read
  };

  Family family = Family::typed_strong;
  /// The number of steps that a bisimulation looks at. It is absent for the full bisimulation and
  /// for other kinds.
  std::optional<unsigned> depth = std::nullopt;

  bool operator==(const Kind&) const = default;
};

/// Reads `weak`, `typed-strong`, `2fb`, `baseline` and so on. Throws UsageError.
Kind parse_kind(std::string_view name);

std::string to_string(const Kind& kind);

bool is_bisimulation(const Kind& kind);

/// Whether the kind groups nodes by cliques, be it all nodes or only the untyped ones.
bool uses_cliques(const Kind& kind);

/// Whether the kind puts classes and properties into groups, like other nodes. If so, type edges
/// lead to groups, and rdf:_1, rdf:_2 and so on count as rdfs:member.
constexpr bool groups_schema_nodes(const Kind& kind) {
  return kind.family == Kind::Family::overview;
}
/// Whether a summary of this kind has a chosen number of groups, each with a title, and can be made
/// at other sizes.
constexpr bool has_sizes(const Kind& kind) { return kind.family == Kind::Family::overview; }
/// Whether nodes with equal profiles are always equivalent, so that the profile graph is enough.
bool comes_from_profiles(const Kind& kind);

}  // namespace rdfsum
