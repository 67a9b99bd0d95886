#pragma once

#include <tsl/robin_map.h>

#include <cstdint>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace rdfsum {

/// RDF/XML in which a numbered token stands for each term and namespace. Raptor finds the triples
/// in this, since it would alter real text: it squeezes spaces, resolves IRIs in its own way, and
/// stops at 10 MB.
class XmlOutline {
 public:
  enum class Token : std::uint64_t {};
  /// How a token is written: as an IRI or a literal, as rdf:ID or rdf:nodeID, or after xmlns.
  enum class Form { value, name, vocabulary };

  /// Against this, a token in the form of a name resolves to its form as a value.
  static constexpr std::string_view base = "t://t/";

  /// `parse` takes the outline, in pieces that end with a tag.
  explicit XmlOutline(std::function<void(std::string_view)> parse) : parse_{std::move(parse)} {}

  /// Keeps a term, until it is released and all that was written by then has been parsed.
  Token keep(std::string term);
  void release(Token token) { released_.push_back(token); }

  void write(std::string_view markup) { text_ += markup; }
  void write(Token token, Form form);
  /// Ends a tag, which stands for one on this line of the document.
  void end_tag(std::int64_t line);
  void flush();

  /// The term for a value or a name that the parser has found. Empty if that is not a token.
  [[nodiscard]] std::string term(std::string_view found) const;
  /// The document's line for one in the last piece of the outline; 0 if unknown.
  [[nodiscard]] std::int64_t document_line(int outline_line) const;

 private:
  std::function<void(std::string_view)> parse_;
  std::string text_;
  tsl::robin_map<Token, std::string> terms_;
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
