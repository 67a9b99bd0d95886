#include "support/naive.hpp"

namespace rdfsum::test {

Triples naive_saturation(Triples graph) {
  for (;;) {
    Triples next = graph;
    const auto derive = [&](const std::string& s, const std::string& p, const std::string& o) {
      if (!s.starts_with('"') && p.starts_with('<')) next.insert({s, p, o});
    };
    for (const auto& [a, rule, b] : graph) {
      const bool is_class = rule == sub_class_of;
      const bool is_property = rule == sub_property_of;
      if (!is_class && !is_property && rule != rdfs_domain && rule != rdfs_range) continue;
      for (const auto& [s, p, o] : graph) {
        const bool bounds = p == rdfs_domain || p == rdfs_range;
        if (p == a && rule == rdfs_domain) derive(s, rdf_type, b);              // rdfs2
        if (p == a && rule == rdfs_range) derive(o, rdf_type, b);               // rdfs3
        if (p == a && is_property) derive(s, b, o);                             // rdfs7
        if (o == a && p == rule && (is_class || is_property)) derive(s, p, b);  // rdfs5, rdfs11
        if (o == a && is_class && (p == rdf_type || bounds)) derive(s, p, b);   // rdfs9, ext1, ext2
        if (s == b && is_property && bounds) derive(a, p, o);                   // ext3, ext4
      }
    }
    if (next.size() == graph.size()) return graph;
    graph = std::move(next);
  }
}

}  // namespace rdfsum::test
