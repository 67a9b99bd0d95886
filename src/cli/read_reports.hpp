#pragma once

#include <string>

#include "cli/console.hpp"
#include "rdfsum/store/datasets.hpp"
#include "rdfsum/store/load.hpp"

/// What was read and loaded, for people and as JSON.
namespace rdfsum::cli {

Json occurrences_json(const Occurrences& occurrences);
/// The commonest few, as a report's field.
std::string occurrences_text(std::string_view heading, const Occurrences& occurrences);

/// Warns of the statements that were skipped.
void warn_of(Console& console, const ReadReport& report, bool unreported = false);
void warn_of(Console& console, const Occurrences& warnings, bool unreported = false);

/// The repairs and the warnings that a dataset keeps.
std::string findings_text(const DatasetInfo& info);
Json findings_json(const DatasetInfo& info);

Json to_json(const ReadReport& report);
Json to_json(const LoadReport& report);
/// Lines of a report; see `field`.
std::string describe(const ReadReport& report);
std::string describe(const LoadReport& report);

}  // namespace rdfsum::cli
