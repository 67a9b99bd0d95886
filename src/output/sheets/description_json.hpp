#pragma once

#include "base/json.hpp"
#include "rdfsum/description/description.hpp"

namespace rdfsum {

/// All of a description: totals, vocabularies, groups, schema nodes and oddities.
Json to_json(const Summary& summary, const Description& description);

}  // namespace rdfsum
