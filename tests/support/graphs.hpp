#pragma once

#include <cstdint>
#include <random>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "rdfsum/plan/memory_graph.hpp"

namespace rdfsum::test {

using Triples = std::set<TextTriple>;

inline const std::string rdf_type = "<http://www.w3.org/1999/02/22-rdf-syntax-ns#type>";
inline const std::string sub_class_of = "<http://www.w3.org/2000/01/rdf-schema#subClassOf>";
inline const std::string sub_property_of = "<http://www.w3.org/2000/01/rdf-schema#subPropertyOf>";
inline const std::string rdfs_domain = "<http://www.w3.org/2000/01/rdf-schema#domain>";
inline const std::string rdfs_range = "<http://www.w3.org/2000/01/rdf-schema#range>";
inline const std::string rdfs_resource = "<http://www.w3.org/2000/01/rdf-schema#Resource>";
inline const std::string owl_thing = "<http://www.w3.org/2002/07/owl#Thing>";

/// `:name` as a term.
std::string ex(std::string_view name);

/// Turtle with the prefixes `:`, rdf:, rdfs:, owl: and xsd: declared before it.
std::string with_prefixes(std::string_view turtle);
MemoryGraph turtle(std::string_view text);

Triples triples_of(const MemoryGraph& graph, bool saturated = false);
Triples triples_of(const Summary& summary);
/// Splits N-Triples that are canonical already, and keeps their blank nodes' labels.
Triples split_ntriples(std::string_view text);

template <class Range>
std::string to_ntriples(const Range& triples) {
  std::string text;
  for (const auto& [s, p, o] : triples) {
    text.append(s).append(" ").append(p).append(" ").append(o).append(" .\n");
  }
  return text;
}

/// Whether the graphs differ only in the labels of their blank nodes.
bool isomorphic(const Triples& first, const Triples& second);

/// Small graphs over few terms, so that literals are shared, edges loop, classes and properties
/// have data edges, and hierarchies have cycles.
class RandomGraphs {
 public:
  /// One seed in four also gives schema triples about the built-ins.
  explicit RandomGraphs(unsigned seed, bool with_blanks = true);

  TextTriple triple();
  Triples graph();
  std::size_t below(std::size_t bound) { return random_() % bound; }
  std::mt19937& random() { return random_; }

 private:
  std::string pick(std::string_view stem, std::size_t count);
  std::string resource();
  std::string type();
  std::string property_in_schema();

  std::mt19937 random_;
  bool with_blanks_;
  bool about_builtins_;
  std::size_t nodes_;
  std::size_t properties_;
};

/// The names of all kinds, with a few depths.
const std::vector<std::string>& all_kinds();

}  // namespace rdfsum::test
