#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "rdfsum/rdf/read_options.hpp"
#include "rdfsum/store/datasets.hpp"
#include "tables/session.hpp"

namespace rdfsum {

/// The layout of a dataset's schema that this release writes. A change to the DDL under sql/ that
/// older datasets would lack needs a new number, and a migration from each older one.
inline constexpr int format_version = 1;

/// The rows of rdfsum_dataset and revision.
struct DatasetState {
  Origin origin = Origin::files;
  std::string source;
  std::string source_identity;
  std::string source_state;
  std::string source_options;
  std::string loaded_at;
  std::int64_t triples = 0;
  std::int64_t skipped_lines = 0;
  std::int64_t revision = 0;
  bool written_by_sql = false;
  std::int64_t counted_revision = 0;
  std::optional<std::int64_t> profile_revision;
  std::optional<std::int64_t> entailed_revision;
  std::optional<std::int64_t> profile_partition;

  [[nodiscard]] bool has_current_profiles() const { return profile_revision == revision; }
};

bool dataset_exists(Connection& connection, const std::string& dataset);

/// The state of the dataset on the search path. Throws an Error if its format is newer.
DatasetState read_state(Connection& connection, const std::string& dataset);

enum class Access {
  read,
  derive,  ///< writes summaries and the like, while others may go on writing triples
  change,  ///< writes triples
};

/// An existing dataset, in one transaction that sees one snapshot, with its schema on the search
/// path. Nothing that is written lasts unless `commit` is called.
class Dataset {
 public:
  Dataset(const Database& database, std::string name, Access access);

  [[nodiscard]] const Database& database() const { return *database_; }
  [[nodiscard]] const Observer& observer() const { return database_->observer; }
  [[nodiscard]] const std::string& name() const { return name_; }
  [[nodiscard]] const DatasetState& state() const { return state_; }
  Connection& connection() { return connection_; }

  Rows query(std::string_view sql, const std::vector<Parameter>& parameters = {}) {
    return connection_.query(sql, parameters);
  }
  /// Sets columns of rdfsum_dataset, as in "triples = $1", and reads the state again.
  void update(std::string_view assignments, const std::vector<Parameter>& parameters = {});
  /// Counts a change to the triples that no trigger saw.
  void advance_revision();

  Prefixes prefixes();

  /// The recorded number of distinct triples or, if that is out of date, a count.
  std::int64_t triples();
  /// Throws an Error that names `purpose` unless the dataset has triples, here or attached.
  void require_triples(std::string_view purpose) const;

  void commit() { connection_.query("COMMIT"); }

 private:
  const Database* database_;
  std::string name_;
  Connection connection_;
  DatasetState state_;
};

/// Adds the prefixes that the dataset on the search path lacks.
void store_prefixes(Connection& connection, const Prefixes& prefixes);

}  // namespace rdfsum
