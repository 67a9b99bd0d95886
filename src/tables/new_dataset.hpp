#pragma once

#include <optional>
#include <string>

#include "tables/dataset.hpp"

namespace rdfsum {

/// A dataset in the making. It is built in a schema of its own, so that several connections can
/// fill it and readers keep the old one; a single transaction then gives it its name.
class NewDataset {
 public:
  /// Waits to be the name's only writer.
  NewDataset(const Database& database, std::string name);
  NewDataset(const NewDataset&) = delete;
  NewDataset& operator=(const NewDataset&) = delete;
  /// Removes the schema unless it was published.
  ~NewDataset();

  /// The dataset that has this name now.
  [[nodiscard]] const std::optional<DatasetState>& existing() const { return existing_; }

  /// Makes the schema, with sql/create_dataset.sql, and puts it on the search path. Throws an Error
  /// if the name is taken and `replace` is false, or if replacing would lose what is not ours.
  void create(bool replace);

  [[nodiscard]] const Database& database() const { return *database_; }
  [[nodiscard]] const std::string& name() const { return name_; }
  [[nodiscard]] const std::string& schema() const { return loading_schema_; }
  Connection& connection() { return connection_; }

  /// Records the origin, sources, counts and profile graph of `state`, and takes over the name and
  /// the grants of the dataset that it replaces.
  void publish(const DatasetState& state);

 private:
  const Database* database_;
  std::string name_;
  std::string loading_schema_;
  Connection connection_;
  std::optional<DatasetState> existing_;
  std::string durability_;
  bool unpublished_ = false;
};

}  // namespace rdfsum
