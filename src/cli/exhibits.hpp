#pragma once

#include "cli/console.hpp"
#include "rdfsum/output/render.hpp"

namespace rdfsum::cli {

/// Adds to the exhibits what this format shows beyond their summaries, where they lack it.
void complete_for(Console& console, Presentation& presentation, Format format);

}  // namespace rdfsum::cli
