#include "rdf/escape.hpp"

#include <charconv>
#include <cstdint>

namespace rdfsum {
namespace {

Escape read_code(std::string_view text) {
  if (!text.starts_with("\\u") && !text.starts_with("\\U")) return {0, 0, "unknown escape"};
  const std::size_t length = text[1] == 'u' ? 6 : 10;
  std::uint32_t code = 0;
  if (text.size() < length ||
      std::from_chars(text.data() + 2, text.data() + length, code, 16).ptr !=
          text.data() + length) {
    return {0, 0, "\\u takes 4 hexadecimal digits, and \\U takes 8"};
  }
  if (code > 0x10FFFF) return {0, 0, "this escape is past the last Unicode character"};
  return {code, length};
}

bool is_high_surrogate(char32_t code) { return code >= 0xD800 && code < 0xDC00; }
bool is_low_surrogate(char32_t code) { return code >= 0xDC00 && code < 0xE000; }

}  // namespace

Escape read_escape(std::string_view text) {
  constexpr std::string_view letters = "tbnrf\"'\\";
  constexpr std::u32string_view codes = U"\t\b\n\r\f\"'\\";
  if (text.size() > 1) {
    if (const auto i = letters.find(text[1]); i != std::string_view::npos) return {codes[i], 2};
  }
  const Escape first = read_code(text);
  if (!is_high_surrogate(first.code) && !is_low_surrogate(first.code)) return first;
  const Escape second = read_code(text.substr(first.length));
  if (!is_high_surrogate(first.code) || !is_low_surrogate(second.code)) {
    return {0, 0, "this escape is half of a surrogate pair, which is no character"};
  }
  return {0x10000 + ((first.code - 0xD800) << 10U) + (second.code - 0xDC00),
          first.length + second.length};
}

}  // namespace rdfsum
