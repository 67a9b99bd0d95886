#pragma once

#include <string_view>

/// What the beginning of a file shows, even where its JSON is malformed.

namespace rdfsum::jsonld {

enum class Evidence {
  none,
  weak,   ///< a key such as `@type` or a URL, which other JSON has too
  clear,  ///< a context, a graph, or a node in expanded form
};

/// Looks at the keys of the top-level objects, and of those in a top-level array.
Evidence evidence_of_jsonld(std::string_view head);

/// Whether the line is an object or an array, with all its strings and brackets closed.
bool is_closed(std::string_view line);

/// Whether some line is a whole object that no single JSON document could have there.
bool has_a_record_a_line(std::string_view head, bool is_all);

}  // namespace rdfsum::jsonld
