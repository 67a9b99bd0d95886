#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "rdfsum/base/error.hpp"

namespace rdfsum {

/// Where a document goes wrong, and how.
struct Mistake {
  std::int64_t line = 0;
  std::size_t column = 0;  ///< in characters, from 1; 0 if unknown
  std::string cause;
  std::string excerpt;
};

/// The part of a line around a byte offset, short enough to show.
std::string excerpt_around(std::string_view line, std::size_t offset);

/// "file:line:column: cause", and the excerpt on a line of its own.
std::string describe(std::string_view file, const Mistake& mistake);

class SyntaxError : public Error {
 public:
  /// Adds the hint that goes with the cause, if one does.
  SyntaxError(std::string_view file, const Mistake& mistake, std::string_view hint = {});
};

inline constexpr std::string_view not_utf8 = "these bytes are not UTF-8";
inline constexpr std::string_view rdf_12 = "this seems to be RDF 1.2 (RDF-star), with triple terms";
inline constexpr std::string_view cut_short = "the file is cut short: it ends inside a statement";
inline constexpr std::string_view relative_iri =
    "a relative IRI, with no base to resolve it against";
inline constexpr std::string_view what_is_read =
    "rdfsum reads RDF 1.1 as N-Triples, N-Quads, Turtle, TriG or RDF/XML, "
    "plain or in gzip, bzip2, xz, zstd, zip or tar";

}  // namespace rdfsum
