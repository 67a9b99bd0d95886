#pragma once

#include <cstdint>
#include <span>
#include <string>

#include "rdf/names.hpp"
#include "rdfsum/description/description.hpp"

/// Statistics in a few plain words, the same in every format.

namespace rdfsum {

/// Never "0%" of some, nor "100%" of less than all.
std::string percent(std::int64_t part, std::int64_t whole);

/// "1" or "1–5"; empty if it is not known.
std::string how_many(const Statistics::Cardinality& cardinality);

/// An IRI by its name, and a literal by its text: in quotes unless it has a datatype.
std::string show_value(const std::string& term, const Names& names);

/// "date" for xsd:date, and "text" for strings.
std::string datatype_name(const std::string& datatype, const Names& names);

/// The rows of one node and property.
std::span<const Statistics::Values> values_of(const Statistics& statistics, Summary::Index node,
                                              Summary::Index property);

/// The first of each kind, then the second of each, and so on.
std::vector<const Oddity*> by_turns(const std::vector<Oddity>& oddities);

/// What to call objects of a kind that is not the literal.
std::string_view plural_of(TermKind kind);

}  // namespace rdfsum
