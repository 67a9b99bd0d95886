#pragma once

#include <array>
#include <string>
#include <string_view>

namespace rdfsum {

/// Reads N-Triples terms off one line, and spells them canonically. Most are canonical as written,
/// and are returned as views of the line; the others are built in the caller's scratch string.
/// After a failure every result is empty, and `problem` and `offset` say what and where.
class TermScanner {
 public:
  explicit TermScanner(std::string_view line) : line_{line} {}

  /// Skips spaces and tabs, and gives the text that is left.
  std::string_view rest() {
    while (offset_ < line_.size() && (line_[offset_] == ' ' || line_[offset_] == '\t')) ++offset_;
    return line_.substr(offset_);
  }
  void skip(std::size_t size) { offset_ += size; }

  /// The term that `rest` begins with. `expected` is the problem if it begins with none.
  std::string_view term(std::string& scratch, std::string_view expected);

  std::string_view fail(std::string_view problem);
  /// Empty while all is well.
  [[nodiscard]] std::string_view problem() const { return problem_; }
  [[nodiscard]] std::size_t offset() const { return offset_; }

 private:
  template <class Rules>
  std::string_view delimited(std::string& scratch);
  template <class Rules>
  bool special(std::string& out);
  std::string_view iri(std::string& scratch);
  std::string_view blank();
  std::string_view literal(std::string& scratch);
  std::string_view language();

  std::string_view line_;
  std::size_t offset_ = 0;
  std::string_view problem_;
};

/// A term in canonical spelling, or why a text is not one term.
struct Spelled {
  std::string term;
  std::string_view problem;
};

Spelled spell_term(std::string_view text);

/// Spells three terms. Throws an Error that names the one that is malformed or out of place.
std::array<std::string, 3> spell_triple(const std::array<std::string_view, 3>& texts);

}  // namespace rdfsum
