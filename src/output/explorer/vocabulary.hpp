#pragma once

#include "base/json.hpp"
#include "rdfsum/output/render.hpp"

namespace rdfsum::explorer {

/// Writes the classes, properties and concepts with their parents, and a page for each class, in
/// about `room` bytes. Terms in use and near the top of a hierarchy are the last to be left out.
/// vocabulary.js names the fields.
Json write_vocabulary(const Analysis& analysis, const Presentation& presentation, std::size_t room);

}  // namespace rdfsum::explorer
