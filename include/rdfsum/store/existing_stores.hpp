#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "rdfsum/store/load.hpp"

/// These functions are for RDF that already lives in PostgreSQL. They never write to the source.

namespace rdfsum {

/// An integer-encoded store. Its tables are named as in SQL, and may be views. The default column
/// names are RDFQuotient's. Terms are spelled as in N-Triples.
struct EncodedStore {
  std::string triples = "encoded_triples";
  std::string dictionary = "dictionary";
  std::string subject_column = "s";
  std::string property_column = "p";
  std::string object_column = "o";
  std::string key_column = "key";
  std::string term_column = "value";
};

/// Makes a dataset of the store without copying it, checks it, and gives its number of triples.
/// Each later `summarize` reads the store afresh.
std::int64_t attach(const Database& database, const std::string& dataset, const EncodedStore& store,
                    bool replace = false);

/// Copies the rows of a query with three columns of terms in N-Triples. It runs read-only, on
/// `source_url` or, if that is empty, on the database itself.
LoadReport load_query(const Database& database, const std::string& dataset,
                      const std::string& select, const std::string& source_url = {},
                      bool replace = false);

/// Like `load_query`, for a query whose columns are named `subject`, `predicate`, and `object` or
/// `value`, with optional `datatype` and `language`. IRIs need no angle brackets, and a value is
/// taken letter for letter.
LoadReport load_plain_query(const Database& database, const std::string& dataset,
                            const std::string& select, const std::string& source_url = {},
                            bool replace = false);

struct ProgramStore {
  enum class Program { rdflib, redland };

  Program program = Program::rdflib;
  /// The database that holds the store. If this is empty, it is the one that is loaded into.
  std::string source_url = {};
  /// Chooses among several stores in one database. It is a Redland model's name, or the prefix of
  /// rdflib-sqlalchemy's tables.
  std::string name = {};
  /// The contexts to keep, as in ReadOptions. If none is named, all contexts are merged.
  std::string graph = {};
  std::vector<std::string> graphs = {};
};

/// Copies a store of rdflib-sqlalchemy, or of Redland's PostgreSQL storage.
LoadReport load_store(const Database& database, const std::string& dataset,
                      const ProgramStore& store, bool replace = false);

}  // namespace rdfsum
