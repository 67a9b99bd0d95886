#include "read/turtle/recovery.hpp"

#include <algorithm>
#include <utility>

#include "base/text.hpp"
#include "rdf/faulty_iri.hpp"

namespace rdfsum::turtle {
namespace {

constexpr std::string_view spaces = " \t\r\n";
/// How far to look for the end of a string or a block that may never end.
constexpr std::size_t look_ahead = std::size_t{1} << 14U;

std::string_view after_any(std::string_view text, std::string_view bytes) {
  return text.substr(std::min(text.size(), text.find_first_not_of(bytes)));
}

bool ends_line(std::string_view text) {
  text = after_any(text, " \t");
  return text.empty() || is_among("\r\n#", text.front());
}

bool begins_directive(std::string_view text) {
  const std::string start = lower_case(text.substr(0, 7));
  return start == "@prefix" || start == "prefix " || start.starts_with("@base ") ||
         start.starts_with("base <");
}

/// Whether the next quote closes a string that a raw line break has split, rather than opens one.
bool goes_on_past_line(std::string_view text, char quote) {
  std::size_t at = 0;
  while (at < text.size() && text[at] != quote) at += text[at] == '\\' ? 2U : 1U;
  if (at >= text.size()) return false;
  const std::string_view after = text.substr(at + 1);
  if (after.starts_with("^^")) return true;
  const std::string_view end = after_any(
      after.starts_with('@') ? after.substr(std::min(after.size(), after.find_first_of(" \t.;,")))
                             : after,
      " \t");
  if (end.empty() || !is_among(".;,]", end.front())) return false;
  const std::string_view line = end.substr(1, end.find_first_of("\r\n") - 1);
  return std::ranges::count(line, quote) % 2 == 0;
}

/// Skips a string. True if it was left open on a line that ends with a dot.
bool skip_string(Text& text) {
  const char quote = text.here().front();
  const std::string long_quote(3, quote);
  const std::string closing = text.here().starts_with(long_quote) ? long_quote : std::string{quote};
  text.skip(closing.size());
  bool one_line = closing.size() == 1;
  for (char last = 0;;) {
    const std::string_view rest = text.here();
    if (rest.empty() && !text.grow()) return false;
    if (rest.starts_with(closing)) {
      text.skip(closing.size());
      return false;
    }
    const char c = rest.front();
    const bool escapes = c == '\\' && rest.size() > 1 && !is_among("\r\n", rest[1]);
    if (one_line && is_among("\r\n", c)) {
      if (!goes_on_past_line(text.ahead(look_ahead), quote)) return last == '.';
      one_line = false;
    }
    if (!is_among(spaces, c)) last = c;
    text.skip(escapes ? 2 : 1);
  }
}

void skip_line(Text& text) {
  for (std::string_view rest; !(rest = text.here()).empty();) {
    const std::size_t end = rest.find_first_of("\r\n");
    text.skip(std::min(end, rest.size()));
    if (end != nowhere) return;
  }
}

/// A dot inside a word, such as a number or a faulty name, ends nothing.
bool is_closing_dot(char before, std::string_view after) {
  return after.empty() || is_among(" \t\r\n#}<", after.front()) ||
         (is_among(" \t\r\n>\"])", before) && !is_digit(after.front()) && after.front() != '.');
}

/// Takes one byte that begins no token, and counts the open blocks. True if the statement ends.
bool take_punctuation(Text& text, char before, int& blocks) {
  const std::string_view rest = text.here();
  const char c = rest.front();
  const bool closes = c == '.' && blocks == 0 && is_closing_dot(before, rest.substr(1));
  const bool last_on_line = is_among("{}", c) && ends_line(rest.substr(1, look_ahead));
  text.skip(1);
  if (c == '{' && (last_on_line || text.ahead(look_ahead).find('}') != nowhere)) ++blocks;
  if (c == '}' && blocks > 0) --blocks;
  if (c != '}' || blocks > 0 || !last_on_line) return closes;
  // A graph has no closing dot.
  const std::string_view next = text.rest();
  if (next.empty() && text.is_piece()) throw Unfinished{};
  return next.empty() || !is_among(".;,", next.front());
}

}  // namespace

bool skip_statement(Text& text, bool in_graph) {
  int blocks = 0;
  char before = '\n';
  for (;;) {
    const std::string_view rest = text.here();
    if (rest.empty() && !text.grow()) return blocks == 0;
    const char c = rest.front();
    const char previous = std::exchange(before, c);
    const bool after_space = is_among(spaces, previous);
    if (blocks == 0 &&
        (in_graph ? c == '}' : is_among("\r\n", previous) && begins_directive(rest))) {
      return true;
    }
    if (c == '"' || (c == '\'' && (after_space || is_among(",([", previous)))) {
      before = '"';
      if (skip_string(text) && blocks == 0) return true;
    } else if (c == '#' && after_space) {
      skip_line(text);
    } else if (rest.starts_with("<<") || rest.starts_with("{|") || rest.starts_with("|}") ||
               (c == '\\' && rest.size() > 1)) {
      text.skip(2);
    } else if (c == '<') {
      before = '>';
      text.skip(std::max<std::size_t>(size_of_faulty_iri(rest, true), 1));
    } else if (take_punctuation(text, previous, blocks)) {
      return true;
    }
  }
}

void skip_directive(Text& text) { skip_line(text); }

}  // namespace rdfsum::turtle
