#pragma once

#include <cstddef>
#include <string_view>

namespace rdfsum {

/// A decoded escape sequence, or why it is none.
struct Escape {
  char32_t code = 0;
  std::size_t length = 0;
  std::string_view problem = {};
};

/// Decodes the escape that `text` begins with: `\n` and its like, `\uXXXX`, `\UXXXXXXXX`, or a
/// surrogate pair written as two.
Escape read_escape(std::string_view text);

}  // namespace rdfsum
