#pragma once

#include "summary/kinds/assemble.hpp"

namespace rdfsum {

/// Whether a summary whose edges are sorted has this one.
bool has_edge(const Summary& summary, Summary::Index subject, Summary::Index predicate,
              Summary::Index object);

/// Puts a summary's nodes, edges, usage and classes in order, and drops the schema nodes that none
/// of them has.
void tidy(Assembled& assembled);

/// The classes of each group, for a summary whose type edges lead to the classes themselves.
std::vector<Summary::Instances> classes_by_edges(const Summary& summary);

}  // namespace rdfsum
