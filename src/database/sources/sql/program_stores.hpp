#pragma once

#include <string>
#include <vector>

#include "database/postgres/connection.hpp"
#include "rdfsum/store/existing_stores.hpp"

namespace rdfsum {

/// A store that another program wrote.
struct FoundStore {
  std::string schema;
  std::string name;
  /// A query for its statements. For the subject, the property, the object and the context it gives
  /// a kind and a text; then the object's language and datatype. A kind is U (IRI), B (blank node),
  /// L (literal), or else a description of what is there instead. A context's may be NULL.
  std::string statements;
  /// A query for its prefixes and their IRIs, if it has any.
  std::string prefixes;
};

/// The store asked for. Throws an Error that lists them if there are several to choose from.
FoundStore find_store(Connection& connection, const ProgramStore& wanted);

}  // namespace rdfsum
