#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "plan/summarize.hpp"
#include "tables/dataset.hpp"

namespace rdfsum {

/// The oldest first.
std::vector<SummaryInfo> list_summaries(Dataset& dataset);

/// The summary of this name or, for an empty name, the newest that is current, else the newest.
/// Throws an Error that lists the others.
SummaryInfo find_summary(Dataset& dataset, const std::string& name);

Summary read_summary(Dataset& dataset, const SummaryInfo& info);

/// Stores a summary as current, in place of any of its name. `partition` is its partition in
/// member_blocks: by profiles if it comes from them, else by its own parts.
void write_summary(Dataset& dataset, const Summarized& summarized, std::int64_t partition);

void delete_summary(Dataset& dataset, const std::string& name);

/// Ends a series of writes: drops what nothing refers to, and tells the planner the new sizes.
void tidy_summaries(Dataset& dataset);

}  // namespace rdfsum
