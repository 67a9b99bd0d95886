#include "support/graphs.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <utility>

#include "rdf/triple_term.hpp"
#include "support/files.hpp"

namespace rdfsum::test {
namespace {

std::vector<std::string> blanks_of(const Triples& triples) {
  std::set<std::string> blanks;
  for (const auto& triple : triples) {
    for (const std::string& term : triple) {
      if (term.starts_with('_')) blanks.insert(term);
    }
  }
  return {blanks.begin(), blanks.end()};
}

/// Extends a mapping of `a`'s blank nodes, under which each triple that it decides is in `b`.
bool extend(const Triples& a, const Triples& b, const std::vector<std::string>& from,
            std::vector<std::string> to, std::map<std::string, std::string>& mapping) {
  for (TextTriple triple : a) {
    bool decided = true;
    for (std::string& term : triple) {
      if (!term.starts_with('_')) continue;
      decided = decided && mapping.contains(term);
      if (decided) term = mapping[term];
    }
    if (decided && !b.contains(triple)) return false;
  }
  if (to.empty()) return true;
  const std::string& next = from[mapping.size()];
  for (std::size_t i = 0; i < to.size(); ++i) {
    std::swap(to[i], to.back());
    mapping[next] = to.back();
    if (extend(a, b, from, {to.begin(), to.end() - 1}, mapping)) return true;
    std::swap(to[i], to.back());
  }
  mapping.erase(next);
  return false;
}

/// A triple term that has blank nodes becomes one itself, with an edge to each of its parts.
Triples flattened(const Triples& triples) {
  Triples flat;
  for (TextTriple triple : triples) {
    while (!blanks_inside(triple[2]).empty()) {
      const std::string term = std::exchange(triple[2], "_:" + triple[2]);
      flat.insert(triple);
      const auto [s, p, o] = split_triple_term(term);
      flat.insert({triple[2], "subject", std::string{s}});
      triple = {triple[2], "about " + std::string{p}, std::string{o}};
    }
    flat.insert(triple);
  }
  return flat;
}

}  // namespace

std::string ex(std::string_view name) { return fmt::format("<http://example.org/{}>", name); }

std::string with_prefixes(std::string_view turtle) {
  return "@prefix : <http://example.org/> . @prefix rdf: "
         "<http://www.w3.org/1999/02/22-rdf-syntax-ns#> . "
         "@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> . @prefix owl: "
         "<http://www.w3.org/2002/07/owl#> . "
         "@prefix xsd: <http://www.w3.org/2001/XMLSchema#> .\n" +
         std::string{turtle};
}

MemoryGraph turtle(std::string_view text) { return MemoryGraph::from_text(with_prefixes(text)); }

Triples triples_of(const MemoryGraph& graph, bool saturated) {
  const auto triples = graph.triples(saturated);
  return {triples.begin(), triples.end()};
}

Triples triples_of(const Summary& summary) {
  Triples triples;
  for (const auto& edge : summary.edges) {
    triples.insert({summary.nodes[edge.subject].term, summary.nodes[edge.predicate].term,
                    summary.nodes[edge.object].term});
  }
  return triples;
}

Triples split_ntriples(std::string_view text) {
  Triples triples;
  for (const std::string& line : split(text)) {
    const std::size_t first = line.find(' ');
    const std::size_t second = line.find(' ', first + 1);
    triples.insert({line.substr(0, first), line.substr(first + 1, second - first - 1),
                    line.substr(second + 1, line.size() - second - 3)});
  }
  return triples;
}

bool isomorphic(const Triples& first, const Triples& second) {
  const Triples a = flattened(first);
  const Triples b = flattened(second);
  std::map<std::string, std::string> mapping;
  return a.size() == b.size() && blanks_of(a).size() == blanks_of(b).size() &&
         extend(a, b, blanks_of(a), blanks_of(b), mapping);
}

RandomGraphs::RandomGraphs(unsigned seed, bool with_blanks)
    : random_{seed},
      with_blanks_{with_blanks},
      about_builtins_{seed % 4 == 3},
      nodes_{3 + below(14)},
      properties_{2 + below(7)} {}

std::string RandomGraphs::pick(std::string_view stem, std::size_t count) {
  return ex(fmt::format("{}{}", stem, below(count)));
}

std::string RandomGraphs::type() {
  if (below(12) == 0) return below(2) == 0 ? rdfs_resource : owl_thing;
  return pick("C", 5);
}

std::string RandomGraphs::resource() {
  const std::size_t roll = below(30);
  if (roll == 0) return type();
  if (roll == 1) return pick("p", properties_);
  if (roll < 5 && with_blanks_) return fmt::format("_:x{}", below(2));
  return pick("n", nodes_);
}

std::string RandomGraphs::property_in_schema() {
  const std::array builtins{rdf_type,        rdf_type,    sub_class_of,
                            sub_property_of, rdfs_domain, rdfs_range};
  if (about_builtins_ && below(4) == 0) return builtins.at(below(builtins.size()));
  return below(15) == 0 ? resource() : pick("p", properties_);
}

TextTriple RandomGraphs::triple() {
  const std::size_t roll = below(100);
  const auto literal = [&] { return fmt::format("\"v{}\"", below(4)); };
  if (roll < 42) return {resource(), pick("p", properties_), resource()};
  if (roll < 60) return {resource(), pick("p", properties_), literal()};
  if (roll < 76) return {resource(), rdf_type, type()};
  if (roll < 77) return {resource(), rdf_type, below(2) == 0 ? literal() : resource()};
  if (roll < 86) return {type(), sub_class_of, type()};
  if (roll < 93) return {property_in_schema(), sub_property_of, property_in_schema()};
  return {property_in_schema(), roll < 96 ? rdfs_domain : rdfs_range, type()};
}

Triples RandomGraphs::graph() {
  Triples triples;
  for (std::size_t count = below(36); count > 0; --count) triples.insert(triple());
  return triples;
}

const std::vector<std::string>& all_kinds() {
  static const std::vector<std::string> kinds{"weak",
                                              "strong",
                                              "typed-weak",
                                              "typed-strong",
                                              "hierarchy-weak",
                                              "hierarchy-strong",
                                              "refined",
                                              "type",
                                              "profile",
                                              "fw",
                                              "bw",
                                              "fb",
                                              "1fw",
                                              "1bw",
                                              "1fb",
                                              "2fw",
                                              "2bw",
                                              "2fb",
                                              "3fb"};
  return kinds;
}

}  // namespace rdfsum::test
