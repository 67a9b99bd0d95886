#pragma once

#include <map>
#include <string_view>

#include "rdf/short_names.hpp"
#include "rdfsum/description/description.hpp"

namespace rdfsum {

/// The explicit triples of each property of a summary, and the instances of each class.
struct TermUses {
  std::map<Summary::Index, std::int64_t> properties;
  std::map<Summary::Index, std::int64_t> classes;
};

TermUses uses_of(const Summary& summary, const Statistics& statistics);

/// An IRI term up to and with its last `#`, `/` or `:`.
std::string_view namespace_of(std::string_view term);

Description::Totals totals_of(const Summary& summary, const TermUses& uses);

std::vector<Description::Namespace> vocabularies_of(const Summary& summary, const TermUses& uses,
                                                    const ShortNames& names);

/// As much as the summary alone tells, for a dataset without triples.
Statistics statistics_by_usage(const Summary& summary);

}  // namespace rdfsum
