#pragma once

#include <string_view>

namespace rdfsum {

/// Whether a function is known to work on one row at a time: one of SPARQL's own, by its name in
/// any case, or a cast or an XPath function, by its IRI as a term. Any other may be an aggregate.
bool is_scalar_function(std::string_view name);

}  // namespace rdfsum
