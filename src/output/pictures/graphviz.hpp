#pragma once

#include <string>

#include "output/pictures/diagram.hpp"

namespace rdfsum {

/// Has Graphviz draw the diagram as svg, png or pdf. Where its layered layout takes more than a few
/// seconds, cruder and faster ones take over.
std::string lay_out(const Diagram& diagram, const std::string& format);

}  // namespace rdfsum
