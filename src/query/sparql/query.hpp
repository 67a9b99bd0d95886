#pragma once

#include <cstdint>
#include <memory>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "rdf/short_names.hpp"
#include "rdfsum/query/check.hpp"

namespace rdfsum {

struct Path {
  enum class Form { property, inverse, sequence, alternative, negated, star, plus, optional };

  Form form = Form::property;
  std::string property = {};
  /// The operands. Under `negated`, each is a property or the inverse of a property.
  std::vector<Path> parts = {};
};

/// A triple pattern. Its subject and object are terms in N-Triples or variables, such as `?x`.
/// Blank nodes have become variables.
struct Pattern {
  std::string subject;
  /// A plain property is stored as a path too. So is a variable, with its name as the `property`.
  Path path;
  std::string object;
  /// The path as it is written in the query.
  std::string_view path_text;
  /// Whether every answer needs a match of this pattern, or of another branch of its UNION.
  bool required = false;
  /// A position in the query's `parts`.
  std::size_t part = 0;

  [[nodiscard]] bool is_plain() const { return path.form == Path::Form::property; }
};

constexpr bool is_variable(std::string_view term) { return term.starts_with('?'); }

/// Patterns and unions that must all match. A pattern is given by its position in the query, and a
/// union matches if one of its branches does.
struct Conjunction {
  std::vector<std::size_t> patterns;
  std::vector<std::vector<Conjunction>> unions;
};

/// A query, with views of its text, which must outlive it.
struct Query {
  std::string_view text;
  /// Owns `text`, if code point escapes had to be decoded first.
  std::shared_ptr<const std::string> decoded;
  std::vector<Pattern> patterns;
  /// The required patterns. The query has no answer unless they match.
  Conjunction where;
  std::set<std::string> relaxed;

  /// Patterns that match or fail together. The first part is the query itself.
  struct Part {
    /// The part that this one shares variables with. The first part and a subquery name themselves.
    std::size_t outer = 0;
    /// Whether the part is in a MINUS or an EXISTS, which may be meant to find nothing.
    bool tested = false;
  };
  std::vector<Part> parts{Part{}};

  /// A variable that an expression compares with a literal.
  struct Comparison {
    std::string variable;
    std::string literal;
    std::string_view text;
  };
  std::vector<Comparison> comparisons;

  /// A run of patterns in the text.
  struct Block {
    std::string_view text;
    std::vector<std::size_t> patterns;
  };
  std::vector<Block> blocks;
  /// The `*` of a SELECT or DESCRIBE, and the variables that it stands for.
  struct Star {
    std::string_view text;
    std::vector<std::string> variables;
  };
  std::vector<Star> stars;
  /// Whether the query's result can tell how many times a pattern matches.
  bool counts_matches = true;
  /// Why there may be an answer where nothing matches; empty if there cannot.
  std::string answers_anyway;
  /// Why a match of `where` is too weak a sign that the query has answers; empty if it is not.
  std::string unchecked;

  Prefixes prefixes;
  /// The variables that stand for blank nodes begin with this, and no variable in the text does.
  std::string hidden_stem;
};

/// Throws an Error for an invalid query, for an update, and for a query that `options` asks to
/// unfold but that cannot be unfolded.
Query parse_query(std::string_view text, const QueryOptions& options);

/// Spells a term as it could be written in the query, with one of the query's prefixes if one fits.
std::string spell_in(const Query& query, const std::string& term);

}  // namespace rdfsum
