#pragma once

#include <string>
#include <string_view>

namespace rdfsum {

/// A decimal such as -12.50, in the binary format of PostgreSQL's numeric.
std::string wire_numeric(std::string_view decimal);

}  // namespace rdfsum
