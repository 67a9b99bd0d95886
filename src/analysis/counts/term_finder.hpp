#pragma once

#include "analysis/counts/analyse.hpp"

namespace rdfsum {

/// From the nodes of a graph to the terms of its analysis.
struct TermIndex {
  IdVector<NodeId, Analysis::Id> ids;
  NodeSet type_properties;
};

/// Fills in the terms, with the triples of each but no other count and no label, and the relations
/// between them.
TermIndex find_terms(Analysis& analysis, const Graph& graph, Vocabulary& vocabulary);

/// The vocabulary must know the classes and the properties.
About find_about(const Graph& graph, Vocabulary& vocabulary, const std::string& language);

}  // namespace rdfsum
