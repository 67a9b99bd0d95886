#pragma once

#include <cstdint>

#include "rdf/datatypes.hpp"
#include "rdfsum/analysis/analysis.hpp"

namespace rdfsum {

TermKind kind_of(std::string_view term);

/// A literal's value, as a typed column holds it.
struct TypedValue {
  ValueType type = ValueType::text;
  /// An integer, a year or a truth value; the days, or the microseconds, from the year 2000 to a
  /// date or a timestamp; or the microseconds of a time.
  std::int64_t whole = 0;
  /// For the types that a double holds.
  double real = 0;
};

/// `value` is what read_literal gives for the literal.
TypedValue typed_value(const Literal& literal, const LiteralValue& value);

}  // namespace rdfsum
