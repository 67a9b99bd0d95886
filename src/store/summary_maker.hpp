#pragma once

#include <optional>

#include "plan/graphs.hpp"
#include "plan/summarize.hpp"
#include "rdfsum/store/summaries.hpp"
#include "tables/scans/stored_graph.hpp"

namespace rdfsum {

/// The request that makes a stored summary again.
Request request_for(const SummaryInfo& info);

/// Makes summaries of a dataset that is open for writing, and stores them with their members.
/// It scans the triples only if the stored profile graph is stale or is not enough.
class SummaryMaker {
 public:
  /// `profiles`, if given, is the stored profile graph, which then need not be read.
  explicit SummaryMaker(Dataset& dataset, std::optional<ProfiledGraph> profiles = std::nullopt);

  /// `before`, if given, is what the same request had stored.
  StoredSummary make(const Request& request, const Summary* before = nullptr);

  /// Stores nothing, and is for a dataset whose stored profile graph is not to be trusted. Its
  /// parts are those of the scanned nodes, whose ids `keys` has.
  Summarized make_in_memory(const Request& request);
  [[nodiscard]] const NodeKeys& keys() const { return triples_.keys(); }

  /// As in Summarized, for the summaries so far.
  [[nodiscard]] const Typing& suggested() const { return suggested_; }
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
  Typing suggested_;
  std::string making_ = "a summary";
  std::uint64_t made_bytes_ = 0;  ///< of the summaries so far, which the caller keeps
  bool has_scanned_ = false;
  bool profiles_stored_ = false;
};

}  // namespace rdfsum
