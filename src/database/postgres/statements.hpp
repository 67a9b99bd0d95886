#pragma once

#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace rdfsum {

/// The text of sql/<file>.sql or, with a name, the part of it under the line `-- [name]`.
std::string_view statement(std::string_view file, std::string_view name = {});

/// Pieces of SQL by the names that stand for them.
using Placeholders = std::vector<std::pair<std::string_view, std::string>>;

/// Replaces each `{name}`. Other braces stay, and so do those in what is filled in.
std::string fill(std::string_view sql, const Placeholders& placeholders);

}  // namespace rdfsum
