#include "summary/plan/graphs.hpp"

#include <tsl/robin_set.h>

#include "summary/kinds/equivalence.hpp"
#include "summary/reasoning/saturation.hpp"
#include "summary/reasoning/shortcut.hpp"

namespace rdfsum {
namespace {

/// About how many edges the quotient would have. Sampling by hash takes all or none of the
/// triples behind an edge, so the distinct ones in the sample scale up without bias.
std::size_t estimate_quotient_edges(const Graph& graph, const Partition& partition) {
  constexpr std::size_t one_in = 64;
  const auto key = [&](NodeId node) {
    return partition[node] == no_id<PartId> ? ~index_of(node) : index_of(partition[node]);
  };
  tsl::robin_set<std::size_t> sample;
  for (const auto [s, p, o] : graph.edges()) {
    const std::size_t hash = hash_ids(key(s), p, key(o));
    if (hash % one_in == 0) sample.insert(hash / one_in);
  }
  return sample.size() * one_in;
}

}  // namespace

std::pair<ProfiledGraph, NodeMap> profile_graph(const ProfiledGraph& graph,
                                                const Partition& profiles) {
  Quotient result = quotient(graph.graph(), graph.roles(), profiles);
  return {profile_quotient(std::move(result.graph), result.origin, graph), std::move(result.image)};
}

const ProfiledGraph& Graphs::triples() {
  if (!triples_) triples_.emplace(read_triples_());
  return *triples_;
}

const ProfiledGraph& Graphs::saturated_triples() {
  if (!saturated_triples_) {
    Vocabulary vocabulary = triples().vocabulary();
    Graph saturated = saturate(triples().graph(), vocabulary);
    saturated_triples_.emplace(std::move(saturated), std::move(vocabulary));
  }
  return *saturated_triples_;
}

const ProfiledGraph& Graphs::profiles() {
  if (profiles_) return *profiles_;
  if (read_profiles_) return profiles_.emplace(read_profiles_());
  auto [graph, image] = profile_graph(triples(), profile_partition());
  profile_partition_.reset();
  profile_of_ = std::move(image);
  return profiles_.emplace(std::move(graph));
}

const ProfiledGraph& Graphs::saturated_profiles() {
  if (!saturated_profiles_) {
    saturated_profiles_.emplace(saturate_quotient(profiles(), Members::same_profile));
  }
  return *saturated_profiles_;
}

bool Graphs::profiles_pay() {
  // Below this size either plan is instant, and a stored profile graph makes changes cheap.
  constexpr std::size_t always_pays = 100'000;
  if (profiles_ || read_profiles_) return true;
  if (!profiles_pay_) {
    const Graph& graph = triples().graph();
    const std::size_t edges = estimate_quotient_edges(graph, profile_partition());
    profiles_pay_ = edges < always_pays || edges < graph.edges().size() / 8;
  }
  return *profiles_pay_;
}

const Partition& Graphs::profile_partition() {
  if (!profile_partition_) profile_partition_ = by_profiles(triples()).partition;
  return *profile_partition_;
}

Graph Graphs::take_triples() {
  Graph graph = std::move(triples_ ? *triples_ : triples_.emplace(read_triples_())).graph();
  *this = Graphs{{}};
  return graph;
}

}  // namespace rdfsum
