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

/// Gives a line for each text, with the heading on the first.
std::string fields(std::string_view heading, const std::vector<std::string>& texts);

/// Aligns the columns. Those listed in `right` are aligned right, so "12" means the second and
/// third.
std::string table(const std::vector<std::vector<std::string>>& rows, std::string_view right = {});

/// These two give the fields that name the dataset and its database.
std::string heading(Console& console, const std::string& dataset);
Json heading_json(Console& console, const std::string& dataset);

/// Both add the time taken so far to `json`, and `time_field` also gives it as a line of the
/// report.
void add_seconds(const Console& console, Json& json);
std::string time_field(const Console& console, Json& json);

}  // namespace rdfsum::cli
