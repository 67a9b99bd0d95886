#pragma once

#include <string>

#include "cli/console.hpp"
#include "rdfsum/store/load.hpp"

/// What was read and loaded, for people and as JSON.
namespace rdfsum::cli {

Json occurrences_json(const Occurrences& occurrences);
/// The commonest few, as a report's field.
std::string occurrences_text(std::string_view heading, const Occurrences& occurrences);

/// Warns of the statements that were skipped.
void warn_of_skipped(Console& console, const ReadReport& report);

Json to_json(const ReadReport& report);
Json to_json(const LoadReport& report);
/// Lines of a report; see `field`.
std::string describe(const ReadReport& report);
std::string describe(const LoadReport& report);

}  // namespace rdfsum::cli
