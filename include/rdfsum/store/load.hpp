#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "rdfsum/rdf/read_options.hpp"
#include "rdfsum/store/database.hpp"
#include "rdfsum/summary/summary.hpp"

namespace rdfsum {

struct LoadReport {
  ReadReport read;
  std::int64_t data_triples = 0;
  std::int64_t type_triples = 0;
  std::int64_t schema_triples = 0;
  std::int64_t terms = 0;
  bool replaced = false;
  /// The number of profiles, if the triples were not stored. It is 0 if the profile graph was too
  /// large to store as well.
  std::optional<std::int64_t> profiles = std::nullopt;

  [[nodiscard]] std::int64_t triples() const {
    return data_triples + type_triples + schema_triples;
  }
  [[nodiscard]] std::int64_t repeats() const { return read.statements - triples(); }
};

/// Makes a dataset from files, folders, archives or URLs; "-" is the standard input. A failure
/// changes nothing.
LoadReport load(const Database& database, const std::string& dataset,
                const std::vector<std::string>& paths, const ReadOptions& options = {},
                bool replace = false);

/// Loads the files, unless the dataset was loaded from them and they have not changed, in which
/// case it gives `nullopt`. Throws an Error rather than replace a dataset that came from elsewhere,
/// or that was edited.
std::optional<LoadReport> load_if_changed(const Database& database, const std::string& dataset,
                                          const std::vector<std::string>& paths,
                                          const ReadOptions& options = {});

/// Like `load`, but stores only the profile graph and the labels. The dataset can later be
/// summarized with the properties of `typing`, or with Wikidata's typing properties. Those of
/// `typing` must be IRIs or have well-known prefixes.
LoadReport load_profile_only(const Database& database, const std::string& dataset,
                             const std::vector<std::string>& paths, const ReadOptions& options = {},
                             const Typing& typing = {}, bool replace = false);

/// Like `load_if_changed`, but loads as `load_profile_only` does. A dataset that already has the
/// files' triples is good enough, and is kept.
std::optional<LoadReport> load_profile_only_if_changed(const Database& database,
                                                       const std::string& dataset,
                                                       const std::vector<std::string>& paths,
                                                       const ReadOptions& options = {},
                                                       const Typing& typing = {});

struct ProfileReport {
  /// `triples` and `skipped_lines` are counted in the files that the profile graph was made from.
  std::int64_t triples = 0;
  std::int64_t skipped_lines = 0;
  std::int64_t profiles = 0;
  std::int64_t edges = 0;
  bool has_members = false;
  bool replaced = false;
};

/// Makes a dataset without triples, from the folder that the Spark job wrote. A failure changes
/// nothing.
ProfileReport load_profile(const Database& database, const std::string& dataset,
                           const std::string& path, bool replace = false);

}  // namespace rdfsum
