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
  /// A query for the store's statements. For each of the subject, the property, the object and the
  /// context it gives a kind and a text, and then the object's language and datatype. A kind is U
  /// (IRI), B (blank node), L (literal), or else a description of what is there instead. The
  /// context's kind may be NULL.
  std::string statements;
  /// A query for the store's prefixes and their IRIs; empty if it has none.
  std::string prefixes;
};

/// Finds the store that was asked for. If there are several to choose from, it throws an Error that
/// lists them.
FoundStore find_store(Connection& connection, const ProgramStore& wanted);

}  // namespace rdfsum
