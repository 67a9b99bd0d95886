#pragma once

#include <string>

#include "query/sparql/term_reader.hpp"

/// How the result of a SELECT, ASK, CONSTRUCT or DESCRIBE depends on the matches of its pattern.
namespace rdfsum {

/// The name of a call's function if that may be an engine's own aggregate, which looks like any
/// function. Empty for other calls, and for other trees.
std::string possible_aggregate(const Tree& tree, const TermReader& terms);

bool describes_iri(const Tree& form);

/// Empty if there is no answer without a match.
std::string why_answers_without_match(const Tree& form, const TermReader& terms);

/// Whether the result can tell how many times the pattern matches.
bool counts_matches(const Tree& form);

}  // namespace rdfsum
