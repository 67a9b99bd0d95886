#include "rdfsum/summary/kind.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <charconv>

#include "rdfsum/base/error.hpp"

namespace rdfsum {
namespace {

using Family = Kind::Family;

constexpr std::array<std::pair<std::string_view, Family>, 14> names{{
    {"weak", Family::weak},
    {"baseline", Family::weak},
    {"strong", Family::strong},
    {"typed-weak", Family::typed_weak},
    {"typed-strong", Family::typed_strong},
    {"hierarchy-weak", Family::hierarchy_weak},
    {"hierarchy-strong", Family::hierarchy_strong},
    {"refined", Family::refined},
    {"type", Family::type},
    {"profile", Family::profile},
    {"overview", Family::overview},
    {"fw", Family::forward},
    {"bw", Family::backward},
    {"fb", Family::forward_backward},
}};

}  // namespace

Kind parse_kind(std::string_view name) {
  unsigned depth = 0;
  const char* const end = name.data() + name.size();
  const char* const letters = std::from_chars(name.data(), end, depth).ptr;
  for (const auto& [known, family] : names) {
    if (known == name) return {family};
    if (depth > 0 && is_bisimulation({family}) && known == std::string_view{letters, end}) {
      return {family, depth};
    }
  }
  std::string all;
  for (const auto& entry : names) all += fmt::format("{}, ", entry.first);
  throw UsageError{fmt::format("unknown kind '{}'", name),
                   fmt::format("the kinds are {}and the last three to a depth, as in 1fb", all)};
}

std::string to_string(const Kind& kind) {
  const auto* const entry = std::find_if(names.begin(), names.end(),
                                         [&](const auto& e) { return e.second == kind.family; });
  return (kind.depth ? std::to_string(*kind.depth) : "") + std::string{entry->first};
}

bool is_bisimulation(const Kind& kind) {
  return kind.family == Family::forward || kind.family == Family::backward ||
         kind.family == Family::forward_backward;
}

bool uses_cliques(const Kind& kind) {
  return !is_bisimulation(kind) && kind.family != Family::type && kind.family != Family::profile &&
         kind.family != Family::overview;
}

bool comes_from_profiles(const Kind& kind) {
  return is_bisimulation(kind) ? kind.depth == 1U : kind.family != Family::type;
}

}  // namespace rdfsum
