#pragma once

#include <charconv>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace rdfsum {

/// The first character of a text; a length of 0 says that the bytes there are not UTF-8.
struct Character {
  char32_t code = 0;
  std::size_t length = 0;
};

Character first_character(std::string_view text);
void append_utf8(std::string& out, char32_t code);
bool is_utf8(std::string_view text);
std::size_t count_characters(std::string_view text);

/// The text with control characters (but line feeds) and broken UTF-8 as visible escapes,
/// so that it cannot steer a terminal.
std::string printable(std::string_view text);

/// At most `limit` characters, the last being an ellipsis if any were cut.
std::string shorten(std::string_view text, std::size_t limit);

/// Appends to a list, with the separator before all items but the first.
void append_item(std::string& list, std::string_view item, std::string_view separator = ", ");
std::string joined(const std::vector<std::string>& items, std::string_view separator = ", ");

std::string replace_all(std::string text, std::string_view part, std::string_view replacement);

/// Lower-cases ASCII letters.
std::string lower_case(std::string_view text);

/// How many bytes have to be added, removed or changed to make one of the other.
std::size_t edit_distance(std::string_view a, std::string_view b);

/// 1234567 as "1,234,567".
std::string with_commas(std::int64_t number);

/// "1 group", "2,000 groups", "3 classes".
std::string counted(std::int64_t number, std::string_view noun);

/// The number that is the whole text; none if it is no number of this type.
template <class Number>
std::optional<Number> parse_number(std::string_view text) {
  Number number{};
  const auto [end, failure] = std::from_chars(text.data(), text.data() + text.size(), number);
  return failure == std::errc{} && end == text.data() + text.size() ? std::optional{number}
                                                                    : std::nullopt;
}

/// What a search in a text gives if it finds nothing.
inline constexpr std::size_t nowhere = std::string_view::npos;

constexpr bool is_among(std::string_view bytes, char c) { return bytes.find(c) != nowhere; }
constexpr bool is_digit(char c) { return c >= '0' && c <= '9'; }
constexpr bool is_letter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }

}  // namespace rdfsum
