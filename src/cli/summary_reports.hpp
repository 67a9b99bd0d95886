#pragma once

#include <string>

#include "base/json.hpp"
#include "rdfsum/store/datasets.hpp"
#include "rdfsum/store/summaries.hpp"

/// These functions report on summaries in a few lines, as text and as JSON.
namespace rdfsum::cli {

std::string describe(const Method& method);
Json to_json(const SummaryInfo& info);

/// These two give a summary's sizes and its largest groups.
std::string describe(const StoredSummary& stored, std::int64_t triples);
Json to_json(const StoredSummary& stored, std::int64_t triples);

}  // namespace rdfsum::cli
