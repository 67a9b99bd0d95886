#include "rdfsum/store/class_counts.hpp"

#include "analysis/shapes/class_statistics.hpp"
#include "database/storage/label_tables.hpp"
#include "database/storage/scans/stored_graph.hpp"
#include "database/storage/summary_tables.hpp"

namespace rdfsum {

ClassCounts count_classes(const Database& database, const std::string& dataset,
                          const std::string& summary) {
  Dataset open{database, dataset, Access::read};
  open.require_triples("VoID, SHACL or ShEx output");
  const bool has_summary = !summary.empty() || !list_summaries(open).empty();
  const SummaryInfo info = has_summary ? find_summary(open, summary) : SummaryInfo{};

  StoredGraph stored{open};
  Graph graph = stored.scan();
  database.observer.progress("counting by class", 0);
  const std::shared_ptr<ClassStatistics> statistics = count_by_class(
      std::move(graph), info.typing, [&](const TermVisit& visit) { stored.for_each_term(visit); },
      [&](std::span<const NodeId> nodes) { return stored.terms(nodes); });

  // The stored labels may be older than the triples.
  std::vector<std::string> named;
  for (const auto& [node, term] : statistics->terms) {
    if (kind_of(term) == TermKind::iri) named.push_back(term);
  }
  statistics->labels = find_labels(open, named, info.language);
  statistics->prefixes = open.prefixes();
  return ClassCounts{statistics};
}

}  // namespace rdfsum
