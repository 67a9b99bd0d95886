#include <algorithm>
#include <map>
#include <utility>

#include "rdf/triple_term.hpp"
#include "support/files.hpp"
#include "support/graphs.hpp"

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

bool isomorphic(const Triples& first, const Triples& second) {
  const Triples a = flattened(first);
  const Triples b = flattened(second);
  std::map<std::string, std::string> mapping;
  return a.size() == b.size() && blanks_of(a).size() == blanks_of(b).size() &&
         extend(a, b, blanks_of(a), blanks_of(b), mapping);
}

}  // namespace rdfsum::test
