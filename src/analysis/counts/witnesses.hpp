#pragma once

#include "analysis/counts/class_counter.hpp"

namespace rdfsum {

/// Picks an analysis's witnesses by the hashes of their terms, so that the order of the triples
/// makes no difference. It takes 4 bytes for each node.
class Witnesses {
 public:
  explicit Witnesses(std::size_t nodes) : ranks_{nodes} {}

  void add_term(NodeId node, std::string_view term);

  /// The analysis must be counted.
  void find(Analysis& analysis, const Reading& reading, const NodeFacts& facts) const;

 private:
  IdVector<NodeId, std::uint32_t> ranks_;
};

}  // namespace rdfsum
