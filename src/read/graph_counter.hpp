#pragma once

#include <tsl/robin_map.h>

#include <functional>
#include <string_view>

#include "base/digest.hpp"
#include "base/memory/text_store.hpp"
#include "rdfsum/rdf/read_options.hpp"

namespace rdfsum {

/// Counts statements by graph and by class, exactly and in bounded memory, however many graphs
/// there are.
class GraphCounter {
 public:
  /// `type` is a class, or is empty for a count of all the graph's statements.
  void add(std::string_view graph, std::string_view type, std::int64_t statements);
  /// Visits each graph once, with its main classes.
  void for_each(const std::function<void(GraphCounts::Graph)>& visit);

 private:
  /// Several partial counts may be about the same graph and class.
  struct PartialCount {
    Digest graph;
    /// A hash of the class, or 0 for the count of the graph itself.
    std::uint64_t type = 0;
    TextStore::Place term{};
    std::int64_t statements = 0;
  };

  TextStore terms_;
  LargeVector<PartialCount, Residence::disk> counts_;
  /// The positions of the latest counts.
  tsl::robin_map<Digest, std::size_t, DigestHash> recent_;
};

/// Sorts the graphs and their classes, and sums up the graphs that are too many to list.
void keep_largest(GraphCounts& counts);

/// Adds the counts of a further input.
void add_graphs(GraphCounts& counts, const GraphCounts& more);

}  // namespace rdfsum
