#pragma once

#include <optional>
#include <string_view>

#include "rdf/term.hpp"

namespace rdfsum {

/// What a literal's datatype makes of its text, by XML Schema 1.1.
struct LiteralValue {
  /// True also for a datatype that is unknown here, or that takes any text.
  bool well_formed = true;
  /// For a number, near its value; for a date, in seconds, with UTC for a missing zone. None for
  /// NaN, and for all else.
  std::optional<long double> magnitude = std::nullopt;
};

LiteralValue read_literal(const Literal& literal);

/// Orders two literals of one datatype, given with their magnitudes: exactly by value, and equal
/// values by their spelling.
bool precedes(const Literal& a, long double of_a, const Literal& b, long double of_b);

/// Whether it is an integer type, or decimal, float or double.
bool is_numeric_datatype(std::string_view datatype);

}  // namespace rdfsum
