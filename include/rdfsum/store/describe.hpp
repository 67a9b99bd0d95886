#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "rdfsum/description/zoom.hpp"
#include "rdfsum/store/summaries.hpp"

namespace rdfsum {

struct DescribeOptions {
  /// A stored summary to describe, which is made again if it is stale. Empty: the summary
  /// `overview`, made as the members below say; they are as in Request.
  std::string summary = {};
  /// Without one, Wikibase's data is read by its own typing properties.
  std::optional<Typing> typing = std::nullopt;
  std::optional<std::int64_t> groups = std::nullopt;
  std::string language = "en";
};

struct DescribeReport {
  StoredSummary stored;
  Description description;
};

/// Stores the summary and its statistics, unless they are stored and current. A role that may only
/// read can describe a current summary, and its statistics are then not stored. It takes 25 bytes
/// of memory for each triple. All or nothing.
DescribeReport describe_dataset(const Database& database, const std::string& dataset,
                                const DescribeOptions& options = {});

/// Makes a stored overview that is current at up to five more sizes, of up to 120 groups, and
/// stores nothing. It reads the triples once, and the dictionary once for each size.
Zoom zoom_overview(const Database& database, const std::string& dataset,
                   const std::string& summary);

}  // namespace rdfsum
