#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "rdfsum/summary/summary.hpp"

namespace rdfsum {

/// The papers' incremental algorithms. They take one triple at a time, and the summary is correct
/// after each triple.
///
/// A data triple takes amortized constant time. As in the papers, schema and type triples should
/// come first: a later one that changes what a node is makes the next `summary()` start over.
class IncrementalSummary {
 public:
  /// Throws UsageError unless the kind uses cliques. `generic` is as in Request.
  explicit IncrementalSummary(const Kind& kind, const std::vector<std::string>& generic = {});
  IncrementalSummary(IncrementalSummary&& other) noexcept;
  IncrementalSummary& operator=(IncrementalSummary&& other) noexcept;
  ~IncrementalSummary();

  /// Terms are in N-Triples. A repeated triple changes nothing, and neither does a call that throws
  /// an Error.
  void add(std::string_view subject, std::string_view property, std::string_view object);

  /// Gives the summary of the triples so far, without `usage`. Takes time linear in the number of
  /// nodes.
  Summary summary();

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace rdfsum
