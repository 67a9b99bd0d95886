#pragma once

#include <string>
#include <vector>

#include "rdfsum/output/render.hpp"
#include "rdfsum/store/summaries.hpp"

namespace rdfsum {

/// Puts summaries of a dataset together with its prefixes and warnings, ready for `render`.
Presentation present(const Database& database, const std::string& dataset,
                     std::vector<StoredSummary> summaries);

/// Adds to each exhibit what this format needs beyond the summary, if the exhibit lacks it: the
/// description, an overview's levels and, unless `without_examples` is set, examples.
void complete_for(const Database& database, Presentation& presentation, Format format);

}  // namespace rdfsum
