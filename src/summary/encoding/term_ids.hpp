#pragma once

#include <cstdint>

#include "summary/graph/graph.hpp"

namespace rdfsum {

/// A term's id in a dictionary. IRIs and blank nodes count up from 1, the built-ins first, and
/// literals and triple terms count down from -1, so that no summary has to read the dictionary to
/// know one.
enum class TermId : std::int32_t {};

constexpr std::int32_t value_of(TermId id) { return static_cast<std::int32_t>(id); }

inline constexpr TermId type_id{1};
inline constexpr TermId last_builtin_id{builtin::terms.size()};

struct Triple {
  TermId s;
  TermId p;
  TermId o;

  auto operator<=>(const Triple&) const = default;
};

using TripleList = LargeVector<Triple>;

/// The ids that a dictionary has given out. It numbers them as nodes: resources, then literals.
struct TermCounts {
  std::int64_t resources = builtin::terms.size();
  std::int64_t literals = 0;

  /// The next id. Throws an Error past the limit of 2^31 terms.
  TermId add(bool literal);

  [[nodiscard]] bool has(std::int64_t id) const {
    return id != 0 && id <= resources && id >= -literals;
  }
  [[nodiscard]] NodeId node(TermId id) const {
    const std::int64_t value = value_of(id);
    return static_cast<NodeId>(value > 0 ? value - 1 : resources - value - 1);
  }
  [[nodiscard]] TermId id(NodeId node) const {
    const auto index = static_cast<std::int64_t>(node);
    return static_cast<TermId>(index < resources ? index + 1 : resources - index - 1);
  }
  /// A graph with a node for each id, and no edges.
  [[nodiscard]] Graph nodes() const;
};

}  // namespace rdfsum
