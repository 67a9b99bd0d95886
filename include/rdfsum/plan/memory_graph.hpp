#pragma once

#include <array>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "rdfsum/plan/request.hpp"
#include "rdfsum/rdf/read_options.hpp"
#include "rdfsum/summary/summary.hpp"

namespace rdfsum {

/// Subject, property and object in canonical N-Triples.
using TextTriple = std::array<std::string, 3>;

struct MemorySummary {
  Summary summary;
  Method method;
  /// For each of the summary's nodes, the terms of its members. A schema node's list is empty.
  std::vector<std::vector<std::string>> members;
};

/// An RDF graph that is held in memory with the text of its terms, for summarizing without a
/// database.
class MemoryGraph {
 public:
  /// Reads files, folders or archives. Throws Error.
  static MemoryGraph from_files(const std::vector<std::string>& paths,
                                const ReadOptions& options = {});
  /// Reads one document. Throws Error.
  static MemoryGraph from_text(std::string_view text, const ReadOptions& options = {});

  [[nodiscard]] const ReadReport& report() const;
  /// Gives the distinct triples, sorted. If `saturated`, they include all that RDFS entails.
  [[nodiscard]] std::vector<TextTriple> triples(bool saturated = false) const;
  [[nodiscard]] MemorySummary summarize(const Request& request = {}) const;

 private:
  struct Data;
  explicit MemoryGraph(std::shared_ptr<const Data> data) : data_{std::move(data)} {}

  std::shared_ptr<const Data> data_;
};

}  // namespace rdfsum
