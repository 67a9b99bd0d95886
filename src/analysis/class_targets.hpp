#pragma once

#include "rdfsum/analysis/analysis.hpp"

namespace rdfsum {

/// As in Description, for the stored level.
decltype(Description::targets) class_targets(const Analysis& analysis);

}  // namespace rdfsum
