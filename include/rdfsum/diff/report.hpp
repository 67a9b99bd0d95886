#pragma once

#include <string>
#include <vector>

#include "rdfsum/diff/diff.hpp"

namespace rdfsum {

/// The changes between two graphs, with everything that is needed to show them.
struct DiffReport {
  /// What the report calls the two graphs.
  std::string old_name;
  std::string new_name;
  Baseline before;
  Baseline after;
  std::vector<StructuralChange> changes;
  Prefixes prefixes = {};
  /// The number of changes that were left out of `changes` because they were intended.
  std::int64_t ignored = 0;
};

/// The text and the Markdown fit on a page or two, however much has changed.
std::string render_diff_text(const DiffReport& report);
std::string render_diff_markdown(const DiffReport& report);

std::string render_diff_json(const DiffReport& report);

}  // namespace rdfsum
