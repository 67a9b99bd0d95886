#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "rdf/batch.hpp"
#include "rdf/syntax_error.hpp"

namespace rdfsum {

/// How much a line that is not N-Triples looks like Turtle or TriG.
enum class TurtleSign {
  none,
  unfinished,  ///< it stops after a whole term
  relative,    ///< it has a relative IRI
  token,       ///< it goes wrong at something that only Turtle has, such as `;` or `a`
  directive,   ///< it declares a prefix or a base
};

struct BadLine {
  Mistake mistake;  ///< its line counts from 0, within the chunk
  std::size_t offset = 0;
  TurtleSign sign = TurtleSign::none;
};

struct LineRules {
  Scope scope{1};
  bool allow_graphs = true;
  std::string only_graph = {};  ///< a term; empty for all
  /// Bad lines with a weaker sign than this are skipped; any other ends the chunk.
  std::optional<TurtleSign> skip_below = std::nullopt;
};

struct ParsedLines {
  Batch batch;
  std::int64_t lines = 0;  ///< before `stop`, if there is one
  std::int64_t in_named_graphs = 0;
  std::int64_t in_other_graphs = 0;
  std::int64_t skipped = 0;
  std::vector<Mistake> first_skipped = {};
  std::optional<BadLine> stop = std::nullopt;
};

inline constexpr std::size_t skipped_lines_shown = 5;

/// Parses whole lines of N-Triples or N-Quads. Only a file's last line lacks a line end.
ParsedLines parse_lines(std::string_view chunk, const LineRules& rules);

}  // namespace rdfsum
