#pragma once

#include <functional>

#include "rdfsum/analysis/analysis.hpp"
#include "summary/graph/roles.hpp"
#include "summary/graph/vocabulary.hpp"

namespace rdfsum {

using TermVisit = std::function<void(NodeId, std::string_view)>;

/// The triples to analyse.
struct Reading {
  const Graph& graph;
  Vocabulary& vocabulary;
  /// Streams the term of each node once.
  std::function<void(const TermVisit&)> for_each_term;
  /// Each node's group at the last level; `no_id` for a schema node. Empty if there are no levels.
  IdVector<NodeId, Summary::Index> groups = {};
  /// False if the groups only divide the type sets, and get no statistics.
  bool by_group = true;
  unsigned jobs = 1;
};

/// What an analysis says of single nodes, and does not keep.
struct NodeFacts {
  NodeSet ill_formed;
  /// A position in `sorts`.
  IdVector<NodeId, Analysis::Id> sorts;
  /// A position in `terms`, or `none`.
  IdVector<NodeId, Analysis::Id> terms;
};

/// Counts the triples into an analysis that has its typing, and its levels' summaries and parents.
/// Labels and prefixes are left to the caller.
NodeFacts analyse(Analysis& analysis, Reading reading);

/// The same where there are no triples, as far as the summaries tell.
void analyse_levels(Analysis& analysis);

}  // namespace rdfsum
