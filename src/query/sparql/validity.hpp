#pragma once

#include "query/sparql/term_reader.hpp"

namespace rdfsum {

/// Throws a SyntaxError where a query breaks a rule of SPARQL that grammar.hpp does not express.
void check_validity(const Tree& form, const TermReader& terms);

}  // namespace rdfsum
