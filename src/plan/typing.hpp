#pragma once

#include <cstdint>
#include <map>
#include <string>

#include "rdf/names.hpp"
#include "rdfsum/summary/summary.hpp"

namespace rdfsum {

/// The typing with its properties as sorted terms. Throws UsageError.
Typing typing_terms(const Typing& typing, const ShortNames& names);

/// The number of triples of each property.
using PropertyCounts = std::map<std::string, std::int64_t>;

PropertyCounts property_counts(const Summary& summary);

/// Wikibase's "instance of" and "subclass of", where they are in use.
Typing wikibase_typing(const PropertyCounts& counts, const Names& names);

/// Those, or else a well-known stand-in for rdf:type that is used more than that.
Typing plain_typing(const PropertyCounts& counts, const Names& names);

}  // namespace rdfsum
