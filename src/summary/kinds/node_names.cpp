#include "summary/kinds/node_names.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace rdfsum {
namespace {

std::string_view to_string(Basis basis) {
  switch (basis) {
    case Basis::weak: return "weak";
    case Basis::strong: return "strong";
    case Basis::properties: return "properties";
    case Basis::outgoing: return "outgoing";
    case Basis::incoming: return "incoming";
    case Basis::types: return "types";
    case Basis::roots: return "roots";
    case Basis::instances: return "instances";
    case Basis::resources: return "resources";
    case Basis::literals: return "literals";
    case Basis::number: break;
  }
  return "group";
}

}  // namespace

std::string NodeNames::name(const Definition& definition) {
  std::string identity;
  if (definition.basis == Basis::number) {
    identity = std::to_string(++numbered_);
  } else {
    for (const SetId set : definition.sets) identity += name(set);
    identity = to_hex(digest(identity));
  }
  return fmt::format("<urn:rdfsum:{}:{}>", to_string(definition.basis), identity);
}

const std::string& NodeNames::name(SetId set) {
  std::string& known = sets_[set];
  if (!known.empty()) return known;
  std::vector<std::string_view> terms;
  for (const NodeId node : naming_.sets[set]) terms.emplace_back(naming_.vocabulary[node]);
  std::sort(terms.begin(), terms.end());
  std::string lines;
  for (const std::string_view term : terms) lines.append(term).push_back('\n');
  known = to_hex(digest(lines));
  return known;
}

}  // namespace rdfsum
