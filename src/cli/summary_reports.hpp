#pragma once

#include <string>

#include "base/json.hpp"
#include "rdfsum/store/datasets.hpp"
#include "rdfsum/store/summaries.hpp"

/// Summaries in a few lines, for people and as JSON.
namespace rdfsum::cli {

std::string describe(const Method& method);
Json to_json(const SummaryInfo& info);

/// A summary's sizes and its largest groups.
std::string describe(const StoredSummary& stored, std::int64_t triples);
Json to_json(const StoredSummary& stored, std::int64_t triples);

}  // namespace rdfsum::cli
