#include "rdfsum/store/summaries.hpp"

#include "api/summary_maker.hpp"
#include "api/upgrade.hpp"
#include "database/storage/summary_tables.hpp"
#include "rdfsum/base/error.hpp"

namespace rdfsum {

SummarizeReport summarize(const Database& database, const std::string& dataset,
                          const std::vector<Request>& requests) {
  for (const Request& request : requests) check(request);
  Dataset open{database, dataset, Access::derive};
  upgrade(open);
  SummaryMaker maker{open};
  SummarizeReport report;
  report.summaries = maker.make(requests);
  report.read_triples = maker.has_scanned();
  report.suggested = maker.suggested();
  report.triples = open.triples();
  tidy_summaries(open);
  open.commit();
  return report;
}

StoredSummary read_summary(const Database& database, const std::string& dataset,
                           const std::string& name) {
  Dataset open{database, dataset, Access::read};
  const SummaryInfo info = find_summary(open, name);
  return {read_summary(open, info), info.method, info.stale};
}

std::map<Summary::Index, std::vector<std::string>> example_members(const Database& database,
                                                                   const std::string& dataset,
                                                                   const std::string& name) {
  constexpr int each = 5;
  constexpr int groups = 5'000;
  Dataset open{database, dataset, Access::read};
  return read_examples(open, name, each, groups);
}

void drop_summary(const Database& database, const std::string& dataset, const std::string& name) {
  if (name.empty()) throw UsageError{"no summary has an empty name"};
  Dataset open{database, dataset, Access::derive};
  upgrade(open);
  delete_summary(open, find_summary(open, name).name);
  tidy_summaries(open);
  open.commit();
}

}  // namespace rdfsum
