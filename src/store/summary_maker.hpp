#pragma once

#include <optional>

#include "plan/graphs.hpp"
#include "rdfsum/store/summaries.hpp"
#include "tables/stored_graph.hpp"

namespace rdfsum {

/// Makes summaries of a dataset that is open for writing, and stores them with their members.
/// It scans the triples only if the stored profile graph is stale or is not enough.
class SummaryMaker {
 public:
  /// `profiles`, if given, is the stored profile graph, which then need not be read.
  explicit SummaryMaker(Dataset& dataset, std::optional<ProfiledGraph> profiles = std::nullopt);

  StoredSummary make(const Request& request);

  [[nodiscard]] bool has_scanned() const { return has_scanned_; }

 private:
  ProfiledGraph scan();
  /// Stores the profile graph, unless it is stored, and gives its partition.
  std::int64_t profile_partition();
  std::int64_t store_partition(const NodeMap& part_of, const std::function<bool(NodeId)>& is_group);

  Dataset* dataset_;
  StoredGraph triples_;
  std::optional<ProfiledGraph> given_profiles_;
  Graphs graphs_;
  Prefixes prefixes_;
  bool has_scanned_ = false;
  bool profiles_stored_ = false;
};

}  // namespace rdfsum
