#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "cli/console.hpp"
#include "rdfsum/store/datasets.hpp"

/// The pieces that the commands' reports share, for people and as JSON.

namespace rdfsum::cli {

/// A line of a report: a heading, and text in a column beside it.
std::string field(std::string_view heading, std::string_view text);

/// A line for each text, and the heading on the first.
std::string fields(std::string_view heading, const std::vector<std::string>& texts);

/// Aligns columns; those in `right`, such as "12" for the second and third, to the right.
std::string table(const std::vector<std::vector<std::string>>& rows, std::string_view right = {});

/// The fields that say which dataset, in which database.
std::string heading(Console& console, const std::string& dataset);
Json heading_json(Console& console, const std::string& dataset);

/// The time taken so far. The second gives the field too.
void add_seconds(const Console& console, Json& json);
std::string time_field(const Console& console, Json& json);

}  // namespace rdfsum::cli
