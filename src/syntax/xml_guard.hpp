#pragma once

#include <expat.h>

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "base/handle.hpp"
#include "rdf/syntax_error.hpp"

namespace rdfsum {

/// Sees XML before Raptor does, through Expat. It refuses what is not well-formed, external
/// entities, runaway entities and whatever is past the limits, none of which Raptor bounds.
class XmlGuard {
 public:
  explicit XmlGuard(std::string file);

  /// From this offset in a piece on, xml:lang is this.
  struct LanguageChange {
    std::size_t offset;
    std::string language;
  };

  /// Checks the next piece of UTF-8; an empty one is the end. Throws SyntaxError.
  std::vector<LanguageChange> check(std::string_view piece);

  /// The error of this cause, at a place in the last pieces. Line 0 is the current one.
  [[nodiscard]] SyntaxError error(std::int64_t line, std::size_t column,
                                  std::string_view cause) const;

 private:
  void open_element(const char** attributes);
  void close_element();
  void change_language(std::int64_t position);
  void stop(std::string_view cause);
  [[nodiscard]] std::string_view recent_line(std::int64_t line) const;
  [[nodiscard]] std::string expat_cause(bool at_end) const;

  std::string file_;
  Handle<XML_ParserStruct, XML_ParserFree> parser_{XML_ParserCreate("UTF-8")};
  std::string cause_;
  /// That of the document, and then of each open element.
  std::vector<std::string> languages_{""};
  std::vector<LanguageChange> changes_;
  std::int64_t piece_start_ = 0;
  std::size_t text_size_ = 0;
  /// Bytes since anything was reported, which bounds a single tag.
  std::size_t silence_ = 0;
  std::string recent_;
  std::int64_t first_recent_line_ = 1;
};

}  // namespace rdfsum
