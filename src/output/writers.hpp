#pragma once

#include <string>

#include "output/pictures/diagram.hpp"
#include "rdf/short_names.hpp"
#include "rdfsum/description/description.hpp"
#include "rdfsum/output/render.hpp"

namespace rdfsum {

/// The edges, sorted.
std::string to_ntriples(const Summary& summary);
/// The same graph, with each group's label and size in a comment.
std::string to_turtle(const Summary& summary, const ShortNames& names);
/// Groups, edges and properties, with their counts.
std::string to_json(const Exhibit& exhibit);

/// A data sheet, with the diagram in Mermaid.
std::string to_markdown(const Presentation& presentation, const Exhibit& exhibit,
                        const Description& description);

std::string to_dot(const Diagram& diagram);
std::string to_mermaid(const Diagram& diagram);

/// One HTML file that needs nothing else.
std::string to_explorer(const Presentation& presentation);

}  // namespace rdfsum
