#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "read/turtle/statements.hpp"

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
  bool mendable = false;
  bool is_turtle = false;  ///< the rest of the file is for the Turtle reader
};

struct ParsedLines {
  Statements statements;
  std::int64_t lines = 0;  ///< before `stop`, if there is one
  std::optional<BadLine> stop = std::nullopt;
};

/// Parses whole lines of N-Triples or N-Quads, which begin at this offset of the document. Only a
/// file's last line lacks a line end. Any thread may call it.
ParsedLines parse_lines(const Document& document, std::string_view chunk, std::uint64_t offset);

}  // namespace rdfsum
