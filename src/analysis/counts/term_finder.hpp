#pragma once

#include "analysis/counts/class_counter.hpp"

namespace rdfsum {

/// Fills in the terms, without their counts and labels, and the relations between them.
TermIndex find_terms(Analysis& analysis, const Graph& graph, Vocabulary& vocabulary);

/// The vocabulary must know the classes and the properties.
About find_about(const Graph& graph, Vocabulary& vocabulary, const std::string& language);

}  // namespace rdfsum
