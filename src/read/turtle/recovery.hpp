#pragma once

#include "read/turtle/text.hpp"

namespace rdfsum::turtle {

/// Skips what is left of an invalid statement: up to its closing dot, the end of its graph, or a
/// directive. Strings, IRIs and comments are passed whole, however faulty. False if a block in the
/// statement is never closed, so that nobody can tell where it ends.
[[nodiscard]] bool skip_statement(Text& text, bool in_graph);

/// Skips what is left of an invalid directive on this line.
void skip_directive(Text& text);

}  // namespace rdfsum::turtle
