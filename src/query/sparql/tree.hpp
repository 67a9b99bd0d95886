#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "rdf/syntax_error.hpp"

namespace rdfsum {

inline constexpr int max_bracket_depth = 100;

/// A parsed piece of a query.
struct Tree {
  /// The name of its rule in grammar.hpp.
  std::string_view rule;
  /// A view of the query's text.
  std::string_view text;
  std::vector<Tree> children;
};

bool has_child(const Tree& tree, std::string_view rule);

/// Finds the first piece with this rule that is not inside a group below `tree`. So it finds a
/// query's own pieces, and not a subquery's.
const Tree* find_own(const Tree& tree, std::string_view rule);

/// Gives the prologue's declarations and the query form as the root's children, or nothing if
/// its brackets nest over `max_bracket_depth`. Throws SyntaxError, which calls the query `name`.
std::optional<Tree> parse_tree(std::string_view name, std::string_view text);

/// Makes a Mistake with this cause, at the line and column of `position` in `text`.
Mistake mistake_at(std::string_view text, const char* position, std::string cause);

}  // namespace rdfsum
