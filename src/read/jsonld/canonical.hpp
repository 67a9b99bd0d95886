#pragma once

#include <string>

#include "read/jsonld/fault.hpp"

namespace rdfsum::jsonld {

/// Gives canonical JSON by RFC 8785, which `rdf:JSON` requires.
std::string canonical_json(const Json& json);

/// The canonical form of an `xsd:double`, such as 5.3E0.
std::string canonical_double(double number);

}  // namespace rdfsum::jsonld
