#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "input/source.hpp"
#include "rdf/syntax_error.hpp"

namespace rdfsum {

/// Hands Turtle to serd a byte at a time, and makes up for what serd lacks. It knows the position
/// and the line of any error, checks UTF-8 and the limits (serd's recursion has none), joins
/// surrogate pairs, and marks written blank node labels, which serd would confuse with its own.
class TurtleGuard {
 public:
  /// Precedes each blank node label that is written in the text.
  static constexpr char written_label = 'w';

  TurtleGuard(Source& text, std::int64_t lines_before) : text_{&text}, line_{lines_before + 1} {}

  /// The next byte; none at the end. Throws SyntaxError.
  std::optional<char> next() {
    if (handed_ == pending_.size() && !advance()) return std::nullopt;
    return pending_[handed_++];
  }

  [[nodiscard]] bool ended() const { return ended_; }

  /// The error of this cause, at the last byte handed over.
  [[nodiscard]] SyntaxError error(std::string_view cause);

 private:
  enum class State { between, name, atom, comment, iri, string };

  /// Checks the next character, or the next run of harmless ones, and makes it pending.
  bool advance();
  void between(std::string_view rest);
  void in_string(std::string_view rest);
  void escape(std::string_view rest);
  /// Makes bytes pending as they are.
  void pass(std::string_view bytes);
  template <class Harmless>
  void pass_run(std::string_view rest, const Harmless& harmless);
  /// Takes bytes from the text, and counts lines and columns.
  void take(std::string_view bytes);
  [[noreturn]] void fail(std::string_view cause);

  Source* text_;
  std::string pending_;
  std::size_t handed_ = 0;
  bool ended_ = false;

  State state_ = State::between;
  std::string_view closing_quote_;
  std::size_t token_size_ = 0;
  int depth_ = 0;

  std::int64_t line_;
  /// The end of the current line so far, and how many characters were dropped before it.
  std::string line_text_;
  std::size_t dropped_ = 0;
  char line_end_ = 0;
};

}  // namespace rdfsum
