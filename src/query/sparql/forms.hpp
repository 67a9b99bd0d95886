#pragma once

#include <string>

#include "query/sparql/term_reader.hpp"

/// These functions tell how the result of a SELECT, ASK, CONSTRUCT or DESCRIBE depends on the
/// matches of its pattern.
namespace rdfsum {

/// Gives the name of a call's function if it may be an engine's own aggregate, since those look
/// like any other function. Gives an empty string for other calls, and for trees that are not
/// calls.
std::string possible_aggregate(const Tree& tree, const TermReader& terms);

bool describes_iri(const Tree& form);

/// Says why the query may have an answer even if nothing matches. It is empty if the query cannot.
std::string why_answers_without_match(const Tree& form, const TermReader& terms);

/// Whether the result can tell how many times the pattern matches.
bool counts_matches(const Tree& form);

}  // namespace rdfsum
