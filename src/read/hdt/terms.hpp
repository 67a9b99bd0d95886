#pragma once

#include <string>
#include <string_view>

#include "rdfsum/rdf/read_options.hpp"
#include "read/hdt/dictionary.hpp"

namespace rdfsum::hdt {

/// A dictionary's string as a term, or the reason why it is not a valid term.
struct Spelling {
  std::string term = {};
  std::string_view problem = {};
  /// The kind of repair that the term has had, or that would mend the problem.
  std::string_view repair = {};
};

/// HDT writes an IRI without brackets, and a literal without escapes.
Spelling spell(std::string_view text, Role role, const ReadOptions& options);

}  // namespace rdfsum::hdt
