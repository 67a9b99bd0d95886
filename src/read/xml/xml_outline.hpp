#pragma once

#include <tsl/robin_map.h>

#include <cstdint>
#include <functional>
#include <map>
#include <string>
#include <string_view>
#include <vector>

namespace rdfsum {

/// RDF/XML in which a numbered token stands for each term and namespace. Raptor finds the triples
/// in this, since it would alter real text: it squeezes spaces, resolves IRIs in its own way, and
/// stops at 10 MB. It is one run of node elements, whatever stands around them in the file.
class XmlOutline {
 public:
  enum class Token : std::uint64_t {};
  /// How a token is written: as an IRI or a literal, or as rdf:ID or rdf:nodeID.
  enum class Form { value, name };

  /// Against this, a token in the form of a name resolves to its form as a value.
  static constexpr std::string_view base = "t://t/";

  /// What the parser has to get before and after the pieces.
  static constexpr std::string_view opening =
      "<rdf:RDF xmlns:rdf='http://www.w3.org/1999/02/22-rdf-syntax-ns#' xmlns:t='t://t/#'>";
  static constexpr std::string_view closing = "</rdf:RDF>";

  /// `parse` takes the outline, in pieces that end with a tag.
  explicit XmlOutline(std::function<void(std::string_view)> parse) : parse_{std::move(parse)} {}

  /// Keeps a term, until it is released and all that was written by then has been parsed.
  Token keep(std::string term);
  void release(Token token) { released_.push_back(token); }

  void write(std::string_view markup) { text_ += markup; }
  void write(Token token, Form form);
  /// Writes a name outside RDF's namespace. Those with different `ordinal`s differ as XML.
  void write_name(std::string_view vocabulary, std::string_view local, std::size_t ordinal);
  /// Ends a tag, which stands for one on this line of the document.
  void end_tag(std::int64_t line);
  void flush();
  /// Forgets all that was written, for a new parser.
  void clear();

  /// The term for a value or a name that the parser has found. Empty if that is not a token.
  [[nodiscard]] std::string term(std::string_view found) const;
  /// The document's line for one in the last piece of the outline; 0 if unknown.
  [[nodiscard]] std::int64_t document_line(int outline_line) const;

 private:
  std::function<void(std::string_view)> parse_;
  std::string text_;
  tsl::robin_map<Token, std::string> terms_;
  /// Each distinct namespace has one number, since the parser keeps every name that it meets.
  std::map<std::string, std::size_t, std::less<>> vocabulary_numbers_;
  std::vector<std::string> vocabularies_;
  std::uint64_t tokens_ = 0;
  std::size_t kept_bytes_ = 0;
  std::vector<Token> released_;
  /// Those of the last piece, since a parser may hold back the end of what it is given.
  std::vector<Token> expiring_;
  /// Each tag ends on a line of its own. The count wraps, as the parser's does.
  std::vector<std::int64_t> lines_;
  std::uint32_t first_line_ = 2;
};

}  // namespace rdfsum
