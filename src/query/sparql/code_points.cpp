#include "query/sparql/code_points.hpp"

#include "base/text.hpp"
#include "rdf/escape.hpp"

namespace rdfsum {

std::string decode_code_points(std::string_view text) {
  std::string decoded;
  while (!text.empty()) {
    if (text.starts_with("\\u") || text.starts_with("\\U")) {
      if (const Escape escape = read_escape(text); escape.problem.empty()) {
        append_utf8(decoded, escape.code);
        text.remove_prefix(escape.length);
        continue;
      }
    }
    // The second of two backslashes begins no escape.
    const std::size_t length = text.starts_with("\\\\") ? 2 : 1;
    decoded += text.substr(0, length);
    text.remove_prefix(length);
  }
  return decoded;
}

}  // namespace rdfsum
