#include "output/sheets/markdown.hpp"

#include "base/text.hpp"

namespace rdfsum {

std::string escape_markdown(std::string_view text) {
  std::string escaped;
  for (const char c : printable(text)) {
    if (std::string_view{"\\`*_[]<>|#&~!$@"}.find(c) != std::string_view::npos) escaped += '\\';
    escaped += c == '\n' ? ' ' : c;
  }
  return escaped;
}

}  // namespace rdfsum
