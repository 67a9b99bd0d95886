#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "rdfsum/plan/request.hpp"
#include "rdfsum/rdf/read_options.hpp"
#include "rdfsum/store/database.hpp"

namespace rdfsum {

enum class Origin {
  files,
  sql,       ///< copied from a query or from another program's store
  attached,  ///< its triples are in someone else's tables
  profile,   ///< it has a profile graph, and no triples
  endpoint,  ///< copied from a SPARQL endpoint
};

std::string_view to_string(Origin origin);

/// A row of the `summaries` view.
struct SummaryInfo {
  std::string name;
  Kind kind;
  bool saturated = false;
  std::vector<std::string> generic;
  Method method;
  std::int64_t nodes = 0;  ///< groups
  std::int64_t edges = 0;
  std::int64_t several_roots = 0;
  /// The triples have changed since it was made.
  bool stale = false;
  /// As they were asked for, with terms in N-Triples.
  Typing typing = {};
  std::optional<std::int64_t> groups = std::nullopt;
  std::string language = "en";
};

/// A schema that `make_tables` has filled.
struct TablesInfo {
  std::string schema;
  std::string made_at;  ///< ISO 8601, in UTC
  /// The triples have changed since. For an attached store, as of its last scan.
  bool stale = false;
};

struct DatasetInfo {
  std::string name;
  Origin origin = Origin::files;
  std::string source;     ///< for people
  std::string loaded_at;  ///< ISO 8601, in UTC
  std::int64_t triples = 0;
  std::int64_t skipped_lines = 0;
  bool edited = false;                   ///< since it was loaded
  std::optional<std::int64_t> entailed;  ///< stored entailed triples
  bool entailed_stale = false;
  Prefixes prefixes;
  std::vector<SummaryInfo> summaries;   ///< the oldest first
  Occurrences repairs = {};             ///< in the files that were loaded or added
  bool has_members = true;              ///< false for most datasets that have no triples
  std::vector<TablesInfo> tables = {};  ///< in the order of the search path
  Occurrences warnings = {};            ///< as `warnings_of` gave them
  GraphCounts graphs = {};              ///< of the files that were loaded or added
};

/// Whether it matches [a-z][a-z0-9_]*, in up to 59 characters.
bool is_dataset_name(std::string_view name);
/// Throws UsageError unless it is one.
void check_dataset_name(std::string_view name);
/// A file's name, made to fit.
std::string dataset_name_for(std::string_view path);

/// The names of all datasets in the database, also those that this role cannot read.
std::vector<std::string> dataset_names(const Database& database);

DatasetInfo dataset_info(const Database& database, const std::string& dataset);

/// Refuses, naming them, if objects that rdfsum did not make would go too.
void drop_dataset(const Database& database, const std::string& dataset);

/// Streams the graph as N-Triples, in pieces of whole lines; if `saturated`, with all it entails.
void dump(const Database& database, const std::string& dataset, bool saturated,
          const std::function<void(std::string_view)>& write);
/// The same as N-Triples, Turtle or RDF/XML. Throws an Error at a triple that RDF/XML cannot
/// express.
void dump_as(const Database& database, const std::string& dataset, bool saturated, Syntax syntax,
             const std::function<void(std::string_view)>& write);

/// Stores the entailed triples beside the explicit ones, and gives their number.
std::int64_t saturate(const Database& database, const std::string& dataset);

}  // namespace rdfsum
