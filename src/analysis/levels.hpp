#pragma once

#include <functional>
#include <set>
#include <string>

#include "rdf/labels.hpp"
#include "rdfsum/analysis/analysis.hpp"
#include "summary/plan/summarize.hpp"

namespace rdfsum {

/// Moves an overview's sizes into an analysis, before it is counted.
void take_levels(Analysis& analysis, Summarized::Sizes& sizes);

/// Gives a counted analysis the labels of the examples and values that its levels show.
void label_values(Analysis& analysis,
                  const std::function<Labels(const std::set<std::string>&)>& labels_of);

}  // namespace rdfsum
