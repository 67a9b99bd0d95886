#pragma once

#include <string>

#include "output/sheets/sheet.hpp"

namespace rdfsum::cli {

/// The number of lines that a sheet may take, so that a whole report stays under 200.
inline constexpr std::size_t sheet_lines = 168;

std::string about_text(const Sheet& sheet);

/// Gives the body of a sheet, from its graphs and classes down to its notes.
std::string sheet_text(const Sheet& sheet);

/// Gives an empty line, the heading and the entries. It gives nothing for an empty list.
std::string list_text(const Sheet::List& list);

}  // namespace rdfsum::cli
