#pragma once

#include <map>
#include <vector>

#include "rdfsum/analysis/analysis.hpp"

namespace rdfsum {

/// The classes or datatypes that an ontology names for one end of a property.
struct Expected {
  /// A union stands here as its members.
  std::vector<Analysis::Id> terms;
  /// One of them is a class expression of another kind, which is not among the terms.
  bool open = false;
  /// By schema.org's domainIncludes or rangeIncludes, which allow text anywhere.
  bool loose = false;
};

struct Signature {
  Expected domain;
  Expected range;
};

/// By property.
std::map<Analysis::Id, Signature> signatures_of(const Analysis& analysis);

}  // namespace rdfsum
