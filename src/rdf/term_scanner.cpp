#include "rdf/term_scanner.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <cstring>

#include "base/text.hpp"
#include "rdf/escape.hpp"
#include "rdf/iri.hpp"
#include "rdf/syntax_error.hpp"
#include "rdf/term.hpp"

namespace rdfsum {
namespace {

/// Compilers turn comparisons of these into SSE2 or NEON. Being signed, non-ASCII bytes are low.
using Bytes = signed char __attribute__((vector_size(16)));

struct IriRules {
  static constexpr char close = '>';
  static constexpr std::string_view unclosed = "this IRI has no closing '>'";
  static bool plain(char c) { return fits_in_iri(c) && static_cast<signed char>(c) > 0; }
  static auto special(Bytes b) {
    return (b <= ' ') | (b == '"') | ((b | 2) == '>') | ((b | 2) == '^') | (b == '`') |
           ((b >= '{') & (b <= '}'));
  }
  static void append(std::string& out, std::string_view text) { append_iri_text(out, text); }
};

struct LiteralRules {
  static constexpr char close = '"';
  static constexpr std::string_view unclosed = "this literal has no closing quote on its line";
  static bool plain(char c) { return fits_in_literal(c) && static_cast<signed char>(c) > 0; }
  static auto special(Bytes b) { return (b < ' ') | (b == '"') | (b == '\\') | (b == 0x7F); }
  static void append(std::string& out, std::string_view text) { append_literal_text(out, text); }
};

/// The offset of the first byte from `offset` on that is not plain ASCII under the rules.
template <class Rules>
std::size_t skip_plain(std::string_view text, std::size_t offset) {
  if constexpr (std::endian::native == std::endian::little) {
    for (; offset + sizeof(Bytes) <= text.size(); offset += sizeof(Bytes)) {
      Bytes bytes{};
      std::memcpy(&bytes, text.data() + offset, sizeof(Bytes));
      const auto [low, high] = std::bit_cast<std::array<std::uint64_t, 2>>(Rules::special(bytes));
      if ((low | high) == 0) continue;
      const int bit = low != 0 ? std::countr_zero(low) : 64 + std::countr_zero(high);
      return offset + static_cast<std::size_t>(bit / 8);
    }
  }
  while (offset < text.size() && Rules::plain(text[offset])) ++offset;
  return offset;
}

bool starts_label(char32_t c) {
  constexpr std::array<std::pair<char32_t, char32_t>, 16> ranges{{{'a', 'z'},
                                                                  {'0', '9'},
                                                                  {'A', 'Z'},
                                                                  {'_', '_'},
                                                                  {0xC0, 0xD6},
                                                                  {0xD8, 0xF6},
                                                                  {0xF8, 0x2FF},
                                                                  {0x370, 0x37D},
                                                                  {0x37F, 0x1FFF},
                                                                  {0x200C, 0x200D},
                                                                  {0x2070, 0x218F},
                                                                  {0x2C00, 0x2FEF},
                                                                  {0x3001, 0xD7FF},
                                                                  {0xF900, 0xFDCF},
                                                                  {0xFDF0, 0xFFFD},
                                                                  {0x10000, 0xEFFFF}}};
  return std::any_of(ranges.begin(), ranges.end(),
                     [&](auto range) { return c >= range.first && c <= range.second; });
}

bool continues_label(char32_t c) {
  return starts_label(c) || c == '-' || c == '.' || c == 0xB7 || (c >= 0x300 && c <= 0x36F) ||
         c == 0x203F || c == 0x2040;
}

}  // namespace

std::string_view TermScanner::fail(std::string_view problem) {
  if (problem_.empty()) problem_ = problem;
  return {};
}

std::string_view TermScanner::term(std::string& scratch, std::string_view expected) {
  const std::string_view text = rest();
  const std::size_t start = offset_;
  std::string_view found;
  if (text.starts_with('<')) {
    found = iri(scratch);
  } else if (text.starts_with('"')) {
    found = literal(scratch);
  } else if (text.starts_with("_:")) {
    found = blank();
  } else {
    return fail(!text.empty() && first_character(text).length == 0 ? not_utf8 : expected);
  }
  if (found.size() <= max_term_size) return found;
  offset_ = start;
  return fail(term_too_long);
}

/// An IRI or a quoted string, with its delimiters.
template <class Rules>
std::string_view TermScanner::delimited(std::string& scratch) {
  const std::size_t start = offset_++;
  std::size_t copied = start;
  for (;;) {
    offset_ = skip_plain<Rules>(line_, offset_);
    if (offset_ == line_.size()) return fail(Rules::unclosed);
    if (line_[offset_] == Rules::close) break;
    if (static_cast<unsigned char>(line_[offset_]) >= 0x80) {
      const std::size_t length = first_character(line_.substr(offset_)).length;
      if (length == 0) return fail(not_utf8);
      offset_ += length;
      continue;
    }
    if (copied == start) scratch.clear();
    scratch += line_.substr(copied, offset_ - copied);
    if (!special<Rules>(scratch)) return {};
    copied = offset_;
  }
  const std::string_view tail = line_.substr(copied, ++offset_ - copied);
  return copied == start ? tail : scratch.append(tail);
}

/// Respells an escape or a control character.
template <class Rules>
bool TermScanner::special(std::string& out) {
  constexpr bool in_iri = Rules::close == '>';
  const char byte = line_[offset_];
  Escape escape{static_cast<unsigned char>(byte), 1};
  if (byte == '\\') {
    escape = read_escape(line_.substr(offset_));
    if (in_iri && escape.length == 2) escape.problem = "an IRI takes only \\u and \\U escapes";
  } else if (in_iri) {
    escape.problem =
        byte == ' ' ? "an IRI cannot hold a space" : "an IRI cannot hold this character";
  }
  if (!escape.problem.empty()) {
    fail(escape.problem);
    return false;
  }
  std::string character;
  append_utf8(character, escape.code);
  Rules::append(out, character);
  offset_ += escape.length;
  return true;
}

std::string_view TermScanner::iri(std::string& scratch) {
  const std::size_t start = offset_;
  if (line_.substr(start).starts_with("<<")) return fail(rdf_12);
  const std::string_view found = delimited<IriRules>(scratch);
  if (found.empty() || is_absolute(found.substr(1))) return found;
  offset_ = start;
  return fail(relative_iri);
}

std::string_view TermScanner::blank() {
  const std::size_t start = offset_;
  offset_ += 2;
  Character next = first_character(line_.substr(offset_));
  if (!starts_label(next.code)) return fail("a blank node needs a label after '_:'");
  while (continues_label(next.code)) {
    offset_ += next.length;
    next = first_character(line_.substr(offset_));
  }
  while (line_[offset_ - 1] == '.') --offset_;
  return line_.substr(start, offset_ - start);
}

std::string_view TermScanner::literal(std::string& scratch) {
  const std::string_view quoted = delimited<LiteralRules>(scratch);
  if (quoted.empty()) return {};
  const std::size_t end = offset_;
  std::string respelled;
  std::string_view mark;
  std::string_view suffix;
  if (rest().starts_with('@')) {
    mark = "@";
    suffix = language();
    if (std::any_of(suffix.begin(), suffix.end(), [](char c) { return c >= 'A' && c <= 'Z'; })) {
      suffix = respelled = lower_case(suffix);
    }
  } else if (rest().starts_with("^^")) {
    mark = "^^";
    offset_ += mark.size();
    suffix = rest().starts_with('<') ? iri(respelled) : fail("expected a datatype IRI after '^^'");
  } else {
    return quoted;
  }
  if (suffix.empty()) return {};
  if (suffix == xsd_string) return quoted;

  const bool quoted_as_written = quoted.data() != scratch.data();
  if (quoted_as_written && suffix.data() == line_.data() + end + mark.size()) {
    return {quoted.data(), quoted.size() + mark.size() + suffix.size()};
  }
  if (quoted_as_written) scratch = quoted;
  return scratch.append(mark).append(suffix);
}

std::string_view TermScanner::language() {
  const std::string_view text = line_.substr(++offset_);
  const std::string_view tag{text.begin(), std::find_if_not(text.begin(), text.end(), [](char c) {
                               return is_letter(c) || is_digit(c) || c == '-' || c == '_';
                             })};
  if (tag.ends_with("--ltr") || tag.ends_with("--rtl")) {
    return fail("this seems to be RDF 1.2, with a text direction; only RDF 1.1 can be read");
  }
  if (!is_language_tag(tag)) return fail("this is not a language tag");
  offset_ += tag.size();
  return tag;
}

Spelled spell_term(std::string_view text) {
  TermScanner scanner{text};
  std::string scratch;
  const std::string_view term = scanner.term(scratch, "it begins with none of <, \" and _:");
  if (!scanner.rest().empty()) scanner.fail("more text follows the term");
  return {std::string{term}, scanner.problem()};
}

std::array<std::string, 3> spell_triple(const std::array<std::string_view, 3>& texts) {
  const auto spell = [](std::string_view text, std::string_view place) {
    auto [term, problem] = spell_term(text);
    if (problem.empty() && place == "subject" && is_literal(term)) problem = "it is a literal";
    if (problem.empty() && place == "property" && !is_iri(term)) problem = "it is not an IRI";
    if (problem.empty()) return term;
    throw Error{fmt::format("{} is not a valid {}: {}", shorten(text, 200), place, problem),
                "terms are spelled as in N-Triples: <IRI>, _:label or \"text\""};
  };
  return {spell(texts[0], "subject"), spell(texts[1], "property"), spell(texts[2], "object")};
}

}  // namespace rdfsum
