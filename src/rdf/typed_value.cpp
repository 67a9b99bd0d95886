#include "rdf/typed_value.hpp"

#include <cmath>
#include <string>

#include "base/text.hpp"
#include "rdf/dates.hpp"

namespace rdfsum {
namespace {

constexpr std::int64_t exact_in_double = std::int64_t{1} << 53U;
/// The digits that PostgreSQL's numeric can have after its point. It can have more before it.
constexpr std::size_t longest_numeric = 16'383;

std::string_view without_plus(std::string_view text) {
  return text.substr(text.starts_with('+') ? 1 : 0);
}

/// The digits after the point, without the zeros at their end.
std::string_view fraction_of(std::string_view text) {
  text.remove_prefix(std::min(text.find('.'), text.size() - 1) + 1);
  text = text.substr(0, text.find_first_not_of("0123456789"));
  return text.substr(0, text.find_last_not_of('0') + 1);
}

TypedValue exact_number(std::string_view text, bool integer, long double magnitude) {
  if (text.size() > longest_numeric) return {};
  const auto real = static_cast<double>(magnitude);
  if (const auto whole = parse_number<std::int64_t>(without_plus(text)); whole && integer) {
    const bool small = *whole >= -exact_in_double && *whole <= exact_in_double;
    return {small ? ValueType::small_integer : ValueType::integer, *whole, real};
  }
  // A fraction of n digits is a binary one if it is a multiple of 5 to the n.
  const std::string_view fraction = fraction_of(text);
  std::int64_t fives = 1;
  for (std::size_t i = 0; i < std::min<std::size_t>(fraction.size(), 18); ++i) fives *= 5;
  const bool binary =
      fraction.size() <= 18 && parse_number<std::int64_t>(fraction).value_or(0) % fives == 0 &&
      std::ldexp(std::abs(magnitude), static_cast<int>(fraction.size())) <= exact_in_double;
  return {binary ? ValueType::binary_decimal : ValueType::decimal, 0, real};
}

/// Only a number that is printed as it was written, since the datatype may give any spelling a
/// meaning.
bool is_numeral(std::string_view text) {
  const bool negative = text.starts_with('-');
  text.remove_prefix(negative ? 1 : 0);
  const std::string_view whole = text.substr(0, text.find('.'));
  const std::string_view fraction = text.substr(std::min(whole.size() + 1, text.size()));
  return !whole.empty() && text.size() <= longest_numeric && !text.ends_with('.') &&
         std::ranges::all_of(whole, is_digit) && std::ranges::all_of(fraction, is_digit) &&
         (whole.size() == 1 || whole.front() != '0') &&
         (!negative || text.find_first_not_of("0.") != nowhere);
}

/// Of a date, or of a date and a time, that is well-formed.
TypedValue moment(std::string_view text, long double seconds) {
  static const long double epoch =
      read_temporal("date", "2000-01-01").value_or(LiteralValue{}).magnitude.value_or(0);
  const bool zoned =
      text.ends_with('Z') || (text[text.size() - 3] == ':' && text[text.size() - 6] != ':');
  seconds -= epoch;
  // PostgreSQL's times begin in 4713 BC. Past the other bound, the sum is not exact to a
  // microsecond.
  if (seconds < -2.118e11L || seconds > 9e11L || fraction_of(text).size() > 6) return {};
  if (text.find('T') == nowhere) {
    return zoned ? TypedValue{} : TypedValue{ValueType::date, std::llround(seconds / 86'400)};
  }
  return {zoned ? ValueType::zoned_timestamp : ValueType::timestamp, std::llround(seconds * 1e6L)};
}

TypedValue time_of_day(std::string_view text) {
  const std::string whole = "2000-01-01T" + std::string{text};
  const TypedValue value = moment(
      whole, read_temporal("dateTime", whole).value_or(LiteralValue{}).magnitude.value_or(0));
  return value.type == ValueType::timestamp
             ? TypedValue{ValueType::time, value.whole % 86'400'000'000}
             : TypedValue{};
}

bool has_nul(std::string_view escaped) {
  return escaped.find("\\u0000") != nowhere && unescaped(escaped).find('\0') != nowhere;
}

}  // namespace

TermKind kind_of(std::string_view term) {
  if (is_literal(term)) return TermKind::literal;
  if (is_blank(term)) return TermKind::blank;
  return is_triple_term(term) ? TermKind::triple : TermKind::iri;
}

std::string_view to_string(TermKind kind) {
  if (kind == TermKind::iri) return "iri";
  if (kind == TermKind::triple) return "triple";
  return kind == TermKind::blank ? "blank" : "literal";
}

TypedValue typed_value(const Literal& literal, const LiteralValue& value) {
  constexpr std::string_view xsd = "<http://www.w3.org/2001/XMLSchema#";
  const std::string_view text = literal.escaped;
  if (has_nul(text)) return {ValueType::unstorable};
  if (!value.well_formed || literal.datatype == xsd_string) return {};
  if (!literal.datatype.starts_with(xsd)) {
    const bool unknown =
        !literal.datatype.starts_with("<http://www.w3.org/1999/02/22-rdf-syntax-ns#");
    return {unknown && is_numeral(text) ? ValueType::numeral : ValueType::text};
  }
  const std::string_view type = literal.datatype.substr(xsd.size());
  if (type == "boolean>") return {ValueType::boolean, text == "true" || text == "1" ? 1 : 0};
  if (type == "time>") return time_of_day(text);
  if (type == "double>" || type == "float>") {
    const auto real = parse_number<double>(without_plus(text));
    return real ? TypedValue{ValueType::floating, 0, *real} : TypedValue{};
  }
  if (!value.magnitude || type == "gYearMonth>") return {};
  if (type == "gYear>") {
    const auto year = parse_number<std::int64_t>(text);
    return year ? TypedValue{ValueType::year, *year} : TypedValue{};
  }
  if (type.starts_with("date")) return moment(text, *value.magnitude);
  return exact_number(text, type != "decimal>", *value.magnitude);
}

}  // namespace rdfsum
