#pragma once

#include <string>
#include <string_view>

namespace rdfsum {

/// Gives the text as one line that Markdown shows literally.
std::string escape_markdown(std::string_view text);

}  // namespace rdfsum
