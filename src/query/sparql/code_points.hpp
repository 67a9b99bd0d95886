#pragma once

#include <string>
#include <string_view>

namespace rdfsum {

/// Replaces each valid `\u` or `\U` escape by its character, in one pass.
std::string decode_code_points(std::string_view text);

}  // namespace rdfsum
