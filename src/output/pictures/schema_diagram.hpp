#pragma once

#include "output/pictures/diagram.hpp"

namespace rdfsum {

/// An overview as one would draw a schema by hand: few boxes, in at most four columns, so that its
/// text can be read on one screen.
Diagram draw_schema(const Presentation& presentation, const Summary& overview,
                    const Description& description);

/// The dataset's own title, or else its name.
std::string picture_title(const Presentation& presentation, const Summary& summary,
                          const Description& description);

/// The top of an ontology's or a thesaurus's hierarchy, with the ontology's properties. None for
/// other data, and where the options ask for groups.
std::optional<Diagram> draw_hierarchy(const Presentation& presentation, const Summary& overview,
                                      const Description& description);

}  // namespace rdfsum
