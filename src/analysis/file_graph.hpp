#pragma once

#include <functional>
#include <map>
#include <set>
#include <string>

#include "analysis/counts/analyse.hpp"
#include "base/memory/text_store.hpp"
#include "rdf/batch.hpp"
#include "rdf/labels.hpp"
#include "rdfsum/base/observer.hpp"
#include "summary/encoding/term_ids.hpp"

namespace rdfsum {

/// The graph and the terms of files that are in no database. All of it spills.
class FileGraph {
 public:
  using Read = std::function<ReadReport(const BatchSink&)>;
  using Wanted = IdVector<NodeId, bool>;

  FileGraph(const Read& read, unsigned jobs, const Observer& observer);
  FileGraph(const FileGraph&) = delete;
  FileGraph& operator=(const FileGraph&) = delete;
  ~FileGraph() = default;

  [[nodiscard]] const ReadReport& report() const { return report_; }
  /// All else goes on working when this has been moved away.
  Graph& graph() { return graph_; }
  [[nodiscard]] std::string_view term(NodeId node) const;
  [[nodiscard]] Vocabulary vocabulary() const;
  /// Wikibase's typing properties, if the graph has them.
  [[nodiscard]] Typing expert_typing() const;

  /// The triples that give these nodes their labels, in any language.
  [[nodiscard]] std::vector<LabelTriple> label_triples(Wanted wanted) const;
  [[nodiscard]] Labels labels(Wanted wanted, const std::string& language) const;
  [[nodiscard]] Labels labels(const std::set<std::string>& terms,
                              const std::string& language) const;

  /// Counts `triples`, which are this graph's, into an analysis that has its typing, language and
  /// levels.
  void count(Analysis& analysis, const Graph& triples,
             IdVector<NodeId, Summary::Index> groups = {}) const;

 private:
  void for_each_label(Wanted wanted, const std::function<void(Edge)>& visit) const;
  [[nodiscard]] std::size_t node_count() const {
    return static_cast<std::size_t>(counts_.resources + counts_.literals);
  }

  unsigned jobs_;
  NumberedTexts resources_, literals_;
  TermCounts counts_;
  ReadReport report_;
  Graph graph_;
  std::map<NodeId, std::string> properties_;
  EdgeList label_edges_;
};

}  // namespace rdfsum
