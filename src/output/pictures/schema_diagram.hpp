#pragma once

#include "output/pictures/diagram.hpp"

namespace rdfsum {

/// An overview as one would draw a schema by hand: few boxes, in at most four columns, so that its
/// text can be read on one screen.
Diagram draw_schema(const Presentation& presentation, const Summary& overview,
                    const Description& description);

}  // namespace rdfsum
