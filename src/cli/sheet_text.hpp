#pragma once

#include <string>

#include "output/sheets/sheet.hpp"

namespace rdfsum::cli {

/// The lines for a sheet, so that a whole report stays under 200.
inline constexpr std::size_t sheet_lines = 168;

std::string about_text(const Sheet& sheet);

/// From the classes to the notes.
std::string sheet_text(const Sheet& sheet);

/// With its heading, after an empty line. It is empty if the list is.
std::string list_text(const Sheet::List& list);

}  // namespace rdfsum::cli
