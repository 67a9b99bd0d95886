#pragma once

#include <memory>

#include "analysis/counts/analyse.hpp"
#include "api/summary_maker.hpp"
#include "rdfsum/store/describe.hpp"

namespace rdfsum {

/// The summary that `describe` would make or take.
Request request_to_describe(Dataset& dataset, const DescribeOptions& options);

/// The stored summary, if it is what the request would make now.
std::optional<SummaryInfo> find_current(Dataset& dataset, const Request& request);

/// Analyses an open dataset, from one reading of its triples.
class Analyst {
 public:
  explicit Analyst(Dataset& dataset) : dataset_{&dataset}, maker_{dataset} {}

  /// Stores the summary, unless it is `current`, and its analysis. Where the dataset is open only
  /// for reading, it stores nothing.
  DescribeReport describe(const Request& request, const std::optional<SummaryInfo>& current);
  /// Counts by class only.
  Analysis count_classes(const Typing& typing, const std::string& language);

 private:
  NodeFacts count(Analysis& analysis, IdVector<NodeId, Summary::Index> groups);
  void label(Analysis& analysis, const std::string& language);

  Dataset* dataset_;
  SummaryMaker maker_;
};

}  // namespace rdfsum
