#pragma once

#include <optional>
#include <span>

#include "base/digest.hpp"
#include "base/task_queue.hpp"
#include "database/storage/member_tables.hpp"
#include "database/storage/scans/stored_graph.hpp"
#include "rdfsum/store/summaries.hpp"
#include "summary/plan/graphs.hpp"
#include "summary/plan/summarize.hpp"

namespace rdfsum {

/// The request that makes a stored summary again.
Request request_for(const SummaryInfo& info);

/// Makes summaries of a dataset that is open for writing, and stores them with their members.
/// It scans the triples only if the stored profile graph is stale or is not enough.
class SummaryMaker {
 public:
  /// `profiles`, if given, is the stored profile graph, which then need not be read.
  explicit SummaryMaker(Dataset& dataset, std::optional<ProfiledGraph> profiles = std::nullopt);

  /// Each is stored while the next is made. `before` is empty, or has what each request had stored.
  std::vector<StoredSummary> make(std::span<const Request> requests,
                                  std::span<const Summary> before = {});
  StoredSummary make(const Request& request) { return std::move(make({&request, 1}).front()); }

  /// Stores nothing, and is for a dataset whose stored profile graph is not to be trusted. Its
  /// parts are those of the scanned nodes, whose ids `keys` has.
  Summarized make_in_memory(const Request& request);
  [[nodiscard]] const NodeKeys& keys() const { return triples_.keys(); }

  /// As in Summarized, for the summaries so far.
  [[nodiscard]] const Typing& suggested() const { return suggested_; }
  [[nodiscard]] bool has_scanned() const { return has_scanned_; }

  /// The steps of `make`. The first stores no summary, and works for a reader too.
  Summarized summarize_checked(const Request& request, bool all_sizes = false);
  StoredSummary store(const Request& request, Summarized summarized,
                      const Summary* before = nullptr);
  /// Of the classes and properties.
  const Labels& labels(const Typing& typing, const std::string& language);

  /// These scan the triples, unless that is done. The first two give a number for each scanned
  /// node: by a map from those nodes or from the profile graph's, and by stored members.
  IdVector<NodeId, Summary::Index> by_scanned_node(const NodeMap& map, bool from_profiles);
  IdVector<NodeId, Summary::Index> stored_members(MembersOf what, std::int64_t id);
  /// Frees all else that summaries are made from.
  Graph take_triples();
  StoredGraph& stored_graph() { return triples_; }
  /// Says that the triples will be counted. A scan then sorts them, and goes on to read all terms
  /// while the summary is being made.
  void expect_counting() { will_count_ = true; }
  /// The terms of the scanned nodes, once counting is expected.
  NumberedTexts take_terms();

 private:
  /// Waits until nothing is being stored or read, so that the connection is free.
  Dataset& idle_dataset();
  Graphs::Read profile_reader();
  void scan_once();
  ProfiledGraph scan();

  // These run on the storing thread.
  /// Stores the profile graph, unless it is stored, and gives its partition.
  std::int64_t profile_partition();
  /// Kinds often agree, as `weak` and `typed-weak` do where nothing is typed, and then share it.
  std::int64_t own_partition(Assembled& assembled);
  std::int64_t store_partition(const NodeMap& part_of);

  Dataset* dataset_;
  StoredGraph triples_;
  std::optional<ProfiledGraph> given_profiles_;
  /// The triples, while `graphs_` has not asked for them.
  std::optional<Graph> bare_triples_;
  Graphs graphs_;
  Prefixes prefixes_;
  Typing suggested_;
  std::string making_ = "a summary";
  std::uint64_t made_bytes_ = 0;  ///< of the summaries so far, which the caller keeps
  bool has_scanned_ = false;
  bool will_count_ = false;
  NumberedTexts terms_;
  bool profiles_stored_ = false;
  /// The last ones read, and what for.
  std::optional<std::pair<Typing, std::string>> labelled_;
  Labels labels_;
  std::vector<std::pair<Digest, std::int64_t>> partitions_;
  std::vector<StoredSummary> stored_;
  TaskQueue storing_;
};

}  // namespace rdfsum
