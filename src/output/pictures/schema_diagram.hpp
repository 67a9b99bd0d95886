#pragma once

#include "output/pictures/diagram.hpp"

namespace rdfsum {

/// Draws an overview as one would draw a schema by hand: with few boxes, in at most four columns,
/// so that its text can be read on one screen.
Diagram draw_schema(const Presentation& presentation, const Summary& overview,
                    const Description& description);

/// Gives the dataset's own title, or else its name.
std::string picture_title(const Presentation& presentation, const Summary& summary,
                          const Description& description);

/// Draws the top of an ontology's or a thesaurus's hierarchy, with the ontology's properties. Gives
/// `nullopt` for other data, and if the options ask for groups.
std::optional<Diagram> draw_hierarchy(const Presentation& presentation, const Summary& overview,
                                      const Description& description);

}  // namespace rdfsum
