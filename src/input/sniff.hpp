#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "rdfsum/rdf/read_options.hpp"

namespace rdfsum {

/// What a file seems to be, by its first bytes.
enum class Content {
  statements,  ///< begins like N-Triples, N-Quads, Turtle or TriG
  rdfxml,
  other_xml,
  other_text,  ///< empty, too
  html,
  json,
  hdt,
  binary,
};

inline constexpr std::size_t sniffed_bytes = 1U << 16U;

Content sniff(std::string_view head);

/// For content that cannot be RDF that we read, what it is: "an HTML page".
std::optional<std::string_view> unreadable(Content content);

/// A file's name without its folders, and without the extensions of compression and archives.
std::string plain_name(std::string_view path);

/// The syntax that a file's extension claims.
std::optional<Syntax> syntax_by_name(std::string_view path);

}  // namespace rdfsum
