#pragma once

#include <string>
#include <vector>

#include "database/postgres/schema.hpp"

/// A dataset's objects in PostgreSQL's catalog. The caller is the dataset's writer.

namespace rdfsum {

/// The names of all tables and views in the schema.
std::vector<std::string> relations_in(const Schema& schema);

/// Lets these relations be updated while a publication has them.
void give_replica_identities(const Schema& schema, const std::vector<std::string>& relations);

/// Makes the triggers that note writes to the triples, where they are absent or off.
void watch_writes(const Schema& schema);

/// Throws an Error that names all that the dataset would lose if `replacement` took its place.
/// That schema need not exist yet.
void require_replaceable(const Schema& schema, const std::string& dataset,
                         const std::string& replacement);

/// Gives relations of the schema `heir`, which may be the dataset's own, the dataset's owner,
/// rights, options and comments.
void hand_on(const Schema& schema, const std::string& heir,
             const std::vector<std::string>& relations);

/// Drops the dataset once its readers are done. Throws an Error that names them if objects that
/// are not rdfsum's would go too.
void drop_schema(const Schema& schema, const std::string& dataset);

/// Adds what format 3 has more than format 2, with the views of the triples and the comments.
void complete_schema(const Schema& schema, bool holds_triples);

}  // namespace rdfsum
