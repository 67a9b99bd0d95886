#pragma once

#include <optional>

#include "rdfsum/rdf/read_options.hpp"
#include "read/bytes/sniff.hpp"
#include "read/bytes/source.hpp"

namespace rdfsum {

/// Whether only Raptor reads it.
constexpr bool is_raptors_own(Syntax syntax) {
  return syntax == Syntax::rdfa || syntax == Syntax::rdfjson || syntax == Syntax::rss;
}

/// Which of those a file is to be read as, if any. `named` says that the user named the file,
/// and not a folder or an archive that holds it.
std::optional<Syntax> raptors_own_syntax(Source& text, Content content, std::optional<Syntax> asked,
                                         bool named);

/// Whether a file's extension says that it is a web page.
bool is_named_as_page(std::string_view path);

/// N-Triples, N-Quads, Turtle or TriG, since Raptor has to be told which: by the file's extension,
/// or else by Raptor's guess.
Syntax syntax_of_statements(Source& text);

}  // namespace rdfsum
