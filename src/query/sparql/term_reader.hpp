#pragma once

#include <string>
#include <string_view>

#include "query/sparql/query.hpp"
#include "query/sparql/tree.hpp"

namespace rdfsum {

/// Whether a term from a TermReader has a relative IRI that no BASE resolved, and so may stand for
/// any IRI.
bool lacks_base(std::string_view term);

/// Turns a query's IRIs, literals and paths into canonical terms, under its declarations.
class TermReader {
 public:
  TermReader(std::string_view text, const QueryOptions& options)
      : text_{text}, options_{&options} {}

  void declare(const Tree& declaration);
  [[nodiscard]] const Prefixes& prefixes() const { return prefixes_; }

  /// Gives a variable as `?x`, and a constant in canonical N-Triples.
  [[nodiscard]] std::string term(const Tree& tree) const;
  [[nodiscard]] Path path(const Tree& tree) const;

  [[nodiscard]] SyntaxError error(const Tree& tree, std::string cause,
                                  std::string_view hint = {}) const;

 private:
  [[nodiscard]] std::string unescape(const Tree& tree, std::size_t delimiter) const;
  [[nodiscard]] std::string resolve(const Tree& iri) const;
  [[nodiscard]] std::string expand(const Tree& name) const;
  [[nodiscard]] std::string literal(const Tree& tree) const;

  std::string_view text_;
  const QueryOptions* options_;
  std::string base_;
  Prefixes prefixes_;
};

}  // namespace rdfsum
