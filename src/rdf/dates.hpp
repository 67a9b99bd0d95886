#pragma once

#include <optional>
#include <string_view>

#include "rdf/datatypes.hpp"

namespace rdfsum {

/// Reads a date, a time, a part of either or a duration. `type` is a name in XML Schema, such as
/// `gYear`; for any other kind of type this gives none.
std::optional<LiteralValue> read_temporal(std::string_view type, std::string_view text);

}  // namespace rdfsum
