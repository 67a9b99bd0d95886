#include "support/naive.hpp"

namespace rdfsum::test {
namespace {

/// Adds what each of the ten rules gives for two triples, of which the first is of the schema.
void apply_rules(const TextTriple& first, const TextTriple& second, Triples& graph) {
  const auto derive = [&](const std::string& s, const std::string& p, const std::string& o) {
    if (!s.starts_with('"') && p.starts_with('<')) graph.insert({s, p, o});
  };
  const auto& [a, rule, b] = first;
  const auto& [s, p, o] = second;
  const bool is_class = rule == sub_class_of;
  const bool is_property = rule == sub_property_of;
  const bool bounds = p == rdfs_domain || p == rdfs_range;
  if (p == a && rule == rdfs_domain) derive(s, rdf_type, b);              // rdfs2
  if (p == a && rule == rdfs_range) derive(o, rdf_type, b);               // rdfs3
  if (p == a && is_property) derive(s, b, o);                             // rdfs7
  if (o == a && p == rule && (is_class || is_property)) derive(s, p, b);  // rdfs5, rdfs11
  if (o == a && is_class && (p == rdf_type || bounds)) derive(s, p, b);   // rdfs9, ext1, ext2
  if (s == b && is_property && bounds) derive(a, p, o);                   // ext3, ext4
}

}  // namespace

Triples naive_saturation(Triples graph) {
  const std::set<std::string> schema{sub_class_of, sub_property_of, rdfs_domain, rdfs_range};
  for (;;) {
    Triples next = graph;
    for (const TextTriple& first : graph) {
      if (!schema.contains(first[1])) continue;
      for (const TextTriple& second : graph) apply_rules(first, second, next);
    }
    if (next.size() == graph.size()) return graph;
    graph = std::move(next);
  }
}

}  // namespace rdfsum::test
