#include "summary/reasoning/schema.hpp"

#include <algorithm>

namespace rdfsum {

RdfsSchema::RdfsSchema(const Graph& graph) {
  Closure domains;
  Closure ranges;
  for (const auto [s, p, o] : graph.edges()) {
    if (!is_schema_property(p)) continue;
    if (p == builtin::sub_class_of) {
      superclasses_.add(s, o);
      continue;
    }
    if (p == builtin::sub_property_of) superproperties_.add(s, o);
    if (p == builtin::domain) domains.add(s, o);
    if (p == builtin::range) ranges.add(s, o);
    if (is_builtin(s) || (p == builtin::sub_property_of && is_builtin(o))) {
      describes_builtins_ = true;
    }
  }
  domains_ = inherit(domains);
  ranges_ = inherit(ranges);
}

/// Gives each property the domains or ranges of its super-properties (ext3, ext4), and the
/// superclasses of those (ext1, ext2).
Closure RdfsSchema::inherit(const Closure& declared) const {
  Closure closed;
  const auto close = [&](NodeId property) {
    if (!closed.next(property).empty()) return;
    NodeSet classes;
    const auto take_from = [&](NodeId source) {
      for (const NodeId type : declared.next(source)) {
        classes.push_back(type);
        const auto above = superclasses(type);
        classes.insert(classes.end(), above.begin(), above.end());
      }
    };
    take_from(property);
    for (const NodeId super : superproperties(property)) take_from(super);
    std::sort(classes.begin(), classes.end());
    classes.erase(std::unique(classes.begin(), classes.end()), classes.end());
    for (const NodeId type : classes) closed.add(property, type);
  };
  for (const NodeId property : declared.sources()) close(property);
  for (const NodeId property : subproperties()) close(property);
  return closed;
}

EdgeList RdfsSchema::edges() const {
  EdgeList edges;
  const auto add = [&](const Closure& relation, NodeId property, auto objects) {
    for (const NodeId s : relation.sources()) {
      for (const NodeId o : (relation.*objects)(s)) edges.push_back({s, property, o});
    }
  };
  add(superclasses_, builtin::sub_class_of, &Closure::above);
  add(superproperties_, builtin::sub_property_of, &Closure::above);
  add(domains_, builtin::domain, &Closure::next);
  add(ranges_, builtin::range, &Closure::next);
  return edges;
}

}  // namespace rdfsum
