#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "rdf/syntax_error.hpp"

namespace rdfsum {

/// A parsed piece of a query.
struct Tree {
  /// The name of its rule in grammar.hpp.
  std::string_view rule;
  /// A view of the query's text.
  std::string_view text;
  std::vector<Tree> children;
};

/// Gives the prologue's declarations and the query form as the root's children.
/// Throws SyntaxError, which calls the query `name`.
Tree parse_tree(std::string_view name, std::string_view text);

/// The place of a piece of `text`, with a cause.
Mistake mistake_at(std::string_view text, const char* position, std::string cause);

}  // namespace rdfsum
