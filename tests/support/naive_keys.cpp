#include <algorithm>

#include "support/naive.hpp"

namespace rdfsum::test {
namespace {

using Keys = std::map<std::string, std::string>;
using Sets = std::map<std::string, Terms>;

bool is_builtin(const std::string& term) {
  return term == rdf_type || term == sub_class_of || term == sub_property_of ||
         term == rdfs_domain || term == rdfs_range;
}

std::string join(const Terms& terms) {
  std::string text = "[";
  for (const std::string& term : terms) text += term + " ";
  return text + "]";
}

bool overlap(const Terms& a, const Terms& b) {
  return std::any_of(a.begin(), a.end(), [&](const std::string& term) { return b.contains(term); });
}

/// A set grown by every one of `all` that overlaps it, until none adds anything.
Terms grown(Terms set, const Sets& all) {
  for (std::size_t before = 0; before != set.size();) {
    before = set.size();
    for (const auto& [node, other] : all) {
      if (overlap(set, other)) set.insert(other.begin(), other.end());
    }
  }
  return set;
}

struct Facts {
  Terms data_nodes;
  Sets outgoing, incoming, types;

  explicit Facts(const Triples& graph) {
    for (const auto& [s, p, o] : graph) {
      data_nodes.insert({s, o});
      if (p == rdf_type) types[s].insert(o);
      if (is_builtin(p)) continue;
      outgoing[s].insert(p);
      incoming[o].insert(p);
    }
    std::erase_if(data_nodes, is_builtin);
    for (const auto& [s, p, o] : graph) {
      data_nodes.erase(p);
      if (is_builtin(p)) data_nodes.erase(o);
      if (is_builtin(p) && p != rdf_type) data_nodes.erase(s);
    }
  }
};

Keys by_cliques(Facts& facts, const Terms& nodes, bool strong, const Terms& generic) {
  Sets sources;
  Sets targets;
  for (const std::string& node : nodes) {
    for (const std::string& p : facts.outgoing[node]) {
      if (!generic.contains(p)) sources[node].insert(p);
    }
    for (const std::string& p : facts.incoming[node]) {
      if (!generic.contains(p)) targets[node].insert(p);
    }
  }
  Sets cliques;
  for (const std::string& node : nodes) {
    if (sources.contains(node)) {
      cliques[node].insert("source" + join(grown(sources[node], sources)));
    }
    if (targets.contains(node)) {
      cliques[node].insert("target" + join(grown(targets[node], targets)));
    }
  }
  Keys keys;
  for (const std::string& node : nodes) {
    keys[node] = !cliques.contains(node)
                     ? "generic" + join(facts.outgoing[node]) + join(facts.incoming[node])
                     : join(strong ? cliques[node] : grown(cliques[node], cliques));
  }
  return keys;
}

Keys by_bisimulation(const Triples& graph, const std::string& kind) {
  std::map<std::string, std::size_t> blocks;
  for (const auto& [s, p, o] : graph) blocks[s] = blocks[o] = 0;
  const std::size_t depth = kind.size() > 2 ? std::stoul(kind) : blocks.size();
  for (std::size_t round = 0; round < depth; ++round) {
    Sets signatures;
    for (const auto& [s, p, o] : graph) {
      if (is_builtin(p)) continue;
      if (!kind.ends_with("bw")) signatures[s].insert("to" + p + std::to_string(blocks[o]));
      if (!kind.ends_with("fw")) signatures[o].insert("from" + p + std::to_string(blocks[s]));
    }
    std::map<Terms, std::size_t> numbers;
    for (auto& [node, block] : blocks) {
      block = numbers.emplace(signatures[node], numbers.size()).first->second;
    }
  }
  Keys keys;
  for (const auto& [node, block] : blocks) keys[node] = std::to_string(block);
  return keys;
}

class Roots {
 public:
  explicit Roots(const Triples& graph) {
    Triples hierarchy;
    std::copy_if(
        graph.begin(), graph.end(), std::inserter(hierarchy, hierarchy.end()),
        [](const TextTriple& t) { return t[1] == sub_class_of && !is_top(t[0]) && !is_top(t[2]); });
    for (const auto& [s, p, o] : naive_saturation(hierarchy)) above_[s].insert(o);
  }

  Terms of(Terms types) {
    std::erase_if(types, is_top);
    Terms roots;
    for (const std::string& type : most_specific(types)) roots.insert(root(type));
    return roots;
  }

 private:
  static bool is_top(const std::string& type) { return type == rdfs_resource || type == owl_thing; }
  bool strictly_below(const std::string& a, const std::string& b) {
    return above_[a].contains(b) && !above_[b].contains(a);
  }

  /// A cycle goes by its first class.
  std::string cycle(const std::string& type) {
    for (const std::string& other : above_[type]) {
      if (above_[other].contains(type)) return other;
    }
    return type;
  }

  Terms most_specific(const Terms& types) {
    Terms kept;
    for (const std::string& type : types) {
      if (std::none_of(types.begin(), types.end(),
                       [&](const auto& t) { return strictly_below(t, type); })) {
        kept.insert(cycle(type));
      }
    }
    return kept;
  }

  std::string root(const std::string& type) {
    Terms proper = above_[type];
    std::erase_if(proper, [&](const std::string& other) { return !strictly_below(type, other); });
    const Terms parents = most_specific(proper);
    return parents.size() == 1 ? root(*parents.begin()) : type;
  }

  Sets above_;
};

}  // namespace

std::map<std::string, Terms> naive_keys(const Triples& graph, const std::string& kind,
                                        const Terms& generic) {
  Facts facts{graph};
  Sets keys;
  if (kind.ends_with("fw") || kind.ends_with("bw") || kind.ends_with("fb")) {
    Keys blocks = by_bisimulation(graph, kind);
    for (const std::string& node : facts.data_nodes) keys[node] = {blocks[node]};
    return keys;
  }
  Roots roots{graph};
  Terms others;
  for (const std::string& node : facts.data_nodes) {
    const Terms& types = facts.types[node];
    if (kind == "profile") {
      keys[node] = {join(facts.outgoing[node]) + join(facts.incoming[node]) + join(types) +
                    (node.starts_with('"') ? "literal" : "")};
    } else if (types.empty() || kind == "weak" || kind == "strong") {
      others.insert(node);
    } else if (kind == "refined") {
      keys[node] = types;
    } else {
      keys[node] = {"typed" + join(kind.starts_with("hierarchy") ? roots.of(types) : types)};
    }
  }
  for (const auto& [node, key] : by_cliques(facts, others, kind.ends_with("strong"), generic)) {
    keys[node] = {kind == "type" ? node : key};
  }
  return keys;
}

}  // namespace rdfsum::test
