#pragma once

#include <string_view>

namespace rdfsum {

/// The text of a source file that is compiled into the library, such as "sql/create_dataset.sql".
std::string_view embedded_file(std::string_view path);

}  // namespace rdfsum
