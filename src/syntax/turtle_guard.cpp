#include "syntax/turtle_guard.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "base/text.hpp"
#include "input/transcode.hpp"
#include "rdf/escape.hpp"
#include "rdf/term.hpp"

namespace rdfsum {
namespace {

bool is_ascii(char c) { return static_cast<unsigned char>(c) < 0x80; }
bool is_line_end(char c) { return c == '\n' || c == '\r'; }
bool in_atom(char c) { return is_letter(c) || is_digit(c) || c == '-' || c == '+'; }
bool in_name(char c) {
  return is_letter(c) || is_digit(c) || c == '_' || c == '-' || c == '.' || c == ':' || c == '%';
}

/// Whether a dot belongs to the number before it, as in 1.5 and 1.e3.
bool begins_fraction(std::string_view rest) {
  if (rest.size() < 2 || rest[0] != '.') return false;
  const bool exponent = (rest[1] == 'e' || rest[1] == 'E') && rest.size() > 2 && in_atom(rest[2]) &&
                        !is_letter(rest[2]);
  return is_digit(rest[1]) || exponent;
}

}  // namespace

bool TurtleGuard::advance() {
  pending_.clear();
  handed_ = 0;
  while (pending_.empty()) {
    const std::string_view rest = text_->peek(longest_escape);
    ended_ = rest.empty();
    if (ended_) return false;
    const char byte = rest.front();
    if (state_ != State::between && state_ != State::comment && token_size_ > max_term_size) {
      fail(term_too_long);
    }
    switch (state_) {
      case State::between: between(rest); break;
      case State::string: in_string(rest); break;
      case State::name:
        if (byte == '\\' && rest.size() > 1 && is_ascii(rest[1]) && !is_line_end(rest[1])) {
          pass(rest.substr(0, 2));
        } else if (in_name(byte) || !is_ascii(byte)) {
          pass_run(rest, in_name);
        } else {
          state_ = State::between;
        }
        break;
      case State::atom:
        if (in_atom(byte) || begins_fraction(rest)) {
          pass_run(rest, in_atom);
        } else {
          state_ = State::between;
          // serd 0.30 drops the datatype of an integer that touches the statement's dot.
          if (byte == '.') pending_.assign(1, ' ');
        }
        break;
      case State::comment:
        // serd has no use for comments, and their encoding harms no triple.
        if (is_line_end(byte)) {
          state_ = State::between;
        } else {
          take(rest.substr(0, 1));
        }
        break;
      case State::iri:
        if (byte == '>') state_ = State::between;
        byte == '\\' ? escape(rest) : pass_run(rest, [&](char c) {
          return byte != '>' && c > ' ' && c != '>' && c != '\\';
        });
        break;
    }
  }
  return true;
}

void TurtleGuard::between(std::string_view rest) {
  const char byte = rest.front();
  token_size_ = 0;
  if (rest.starts_with(utf8_bom)) return text_->skip(utf8_bom.size());
  if (rest.starts_with("<<") || rest.starts_with("{|")) fail(rdf_12);
  if (byte == '\0') fail("a NUL byte outside a string");
  if (byte == '"' || byte == '\'') {
    const std::string_view triple = byte == '"' ? R"(""")" : "'''";
    closing_quote_ = rest.starts_with(triple) ? triple : triple.substr(0, 1);
    state_ = State::string;
    return pass(closing_quote_);
  }
  if (rest.starts_with("_:") && rest.size() > 2) {
    state_ = State::name;
    pass("_:");
    if (rest[2] == '-' || rest[2] == '.') fail("a blank node label cannot begin like this");
    if (is_letter(rest[2]) || is_digit(rest[2])) pending_ += written_label;
    return;
  }
  if (byte == '#') {
    state_ = State::comment;
    return;
  }
  if (byte == '<') state_ = State::iri;
  if (byte == '@' || is_digit(byte)) state_ = State::atom;
  if (is_letter(byte) || byte == ':' || !is_ascii(byte)) state_ = State::name;
  if ((byte == '[' || byte == '(') && ++depth_ > max_nesting) {
    fail(nested_too_deep);
  }
  if ((byte == ']' || byte == ')') && depth_ > 0) {
    --depth_;
  }
  pass_run(rest, [&](char c) { return c == ' ' && byte == ' '; });
}

void TurtleGuard::in_string(std::string_view rest) {
  if (rest.starts_with(closing_quote_)) {
    state_ = State::between;
    return pass(closing_quote_);
  }
  const char byte = rest.front();
  if (byte == '\\') return escape(rest);
  if (byte == '\0' || byte == closing_quote_.front()) {
    // serd 0.30 misreads an escape right after a quote in a long string, but not after an escape.
    take(rest.substr(0, 1));
    pending_ = byte == '\0' ? std::string{"\\u0000"} : std::string{'\\', byte};
    return;
  }
  pass_run(rest, [&](char c) {
    return byte >= ' ' && c >= ' ' && c != '\\' && c != closing_quote_.front();
  });
}

void TurtleGuard::escape(std::string_view rest) {
  const Escape escape = read_escape(rest);
  if (!escape.problem.empty()) fail(rest.size() < 2 ? cut_short : escape.problem);
  if (escape.code <= 0xFFFF) return pass(rest.substr(0, escape.length));
  take(rest.substr(0, escape.length));
  pending_ = fmt::format("\\U{:08X}", static_cast<std::uint32_t>(escape.code));
}

void TurtleGuard::pass(std::string_view bytes) {
  pending_ += bytes;
  take(bytes);
}

/// Passes one character, and the harmless ASCII after it.
template <class Harmless>
void TurtleGuard::pass_run(std::string_view rest, const Harmless& harmless) {
  constexpr std::size_t longest_run = 256;
  std::size_t length = first_character(rest).length;
  if (length == 0) fail(not_utf8);
  const std::size_t limit = is_line_end(rest.front()) ? 1 : std::min(rest.size(), longest_run);
  while (length < limit && is_ascii(rest[length]) && harmless(rest[length])) ++length;
  pass(rest.substr(0, length));
}

void TurtleGuard::take(std::string_view bytes) {
  constexpr std::size_t kept = 1024;
  text_->skip(bytes.size());
  token_size_ += bytes.size();
  // A line end still belongs to its line, which is where an error at it is to be shown.
  if (line_end_ == '\r' && bytes.front() == '\n') {
    line_end_ = '\n';
    return;
  }
  if (line_end_ != 0) {
    ++line_;
    line_text_.clear();
    dropped_ = 0;
  }
  line_end_ = is_line_end(bytes.front()) ? bytes.front() : '\0';
  if (line_end_ == 0) line_text_ += bytes;
  if (line_text_.size() > 4 * kept) {
    const std::size_t excess = line_text_.size() - kept;
    dropped_ += count_characters(std::string_view{line_text_}.substr(0, excess));
    line_text_.erase(0, excess);
  }
}

void TurtleGuard::fail(std::string_view cause) {
  pending_.clear();
  handed_ = 0;
  take(text_->peek(1).substr(0, 1));
  throw error(cause);
}

SyntaxError TurtleGuard::error(std::string_view cause) {
  const std::size_t unseen = std::min(pending_.size() - handed_, line_text_.size());
  const std::size_t offset = line_text_.size() - unseen;
  std::string line = line_text_;
  const std::size_t column = dropped_ + count_characters(line.substr(0, offset));
  if (line_end_ == 0) {
    const std::string_view rest = text_->peek(1024).substr(0, 1024);
    line += rest.substr(0, rest.find_first_of("\r\n"));
  }
  return {text_->name(),
          {line_, column + (line_end_ != 0 || column == 0 ? 1 : 0), std::string{cause},
           excerpt_around(line, offset)}};
}

}  // namespace rdfsum
