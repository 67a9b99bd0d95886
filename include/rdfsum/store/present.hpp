#pragma once

#include <string>
#include <vector>

#include "rdfsum/output/render.hpp"
#include "rdfsum/store/summaries.hpp"

namespace rdfsum {

/// Summaries of a dataset, with its prefixes, for `render`.
Presentation present(const Database& database, const std::string& dataset,
                     std::vector<StoredSummary> summaries);

/// Adds to the exhibits what this format shows beyond their summaries, where they lack it: the
/// description, an overview's levels, and examples unless the presentation is without them.
void complete_for(const Database& database, Presentation& presentation, Format format);

}  // namespace rdfsum
