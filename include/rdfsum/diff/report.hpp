#pragma once

#include <string>
#include <vector>

#include "rdfsum/diff/diff.hpp"

namespace rdfsum {

/// The changes between two graphs, with what it takes to show them.
struct DiffReport {
  /// For people.
  std::string old_name;
  std::string new_name;
  Baseline before;
  Baseline after;
  std::vector<StructuralChange> changes;
  Prefixes prefixes = {};
  /// The changes that were taken out because they were meant.
  std::int64_t ignored = 0;
};

/// These two fit on a page or two, however much has changed.
std::string render_diff_text(const DiffReport& report);
std::string render_diff_markdown(const DiffReport& report);

std::string render_diff_json(const DiffReport& report);

}  // namespace rdfsum
