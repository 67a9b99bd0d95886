#pragma once

#include <string>
#include <string_view>

namespace rdfsum {

/// One line that Markdown shows as it is.
std::string escape_markdown(std::string_view text);

}  // namespace rdfsum
