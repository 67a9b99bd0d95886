#pragma once

#include <functional>
#include <string>

#include "read/jsonld/context.hpp"

namespace rdfsum::jsonld {

/// How deep contexts may refer to contexts, and terms to terms.
inline constexpr int max_context_depth = 100;

/// What defining terms needs from the processing of their context.
struct Defining {
  std::string url;
  bool overrides_protected = false;
  int depth = 0;
  /// Is called for each term before it is set, and throws if the term's scoped context is invalid.
  std::function<void(const std::string& term, const Definition&, int depth)> check;
};

/// Adds the terms of a local context, each after those that it depends on. Throws a Fault.
void define_terms(Context& context, const Json& local, const Defining& defining);

}  // namespace rdfsum::jsonld
