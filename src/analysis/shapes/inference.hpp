#pragma once

#include <functional>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "analysis/extents.hpp"

namespace rdfsum {

/// One way for a value to be valid: by having `of_class` if that is set, else `datatype` if that is
/// set, else `kind`.
struct Alternative {
  std::optional<Analysis::Id> of_class = std::nullopt;
  std::string datatype = {};
  TermKind kind = TermKind::iri;
};

/// A constraint on the values of one property. A field that is empty allows anything.
struct Constraint {
  std::int64_t least = 0;
  std::optional<std::int64_t> most = std::nullopt;
  std::set<TermKind> kinds = {};
  std::vector<Alternative> alternatives = {};
};

struct PropertyShape {
  struct Likely {
    Constraint constraint;
    /// The number of instances that meet the constraint. It is less than all of them.
    std::int64_t support;
  };

  Analysis::Id property;
  Constraint certain = {};
  std::vector<Likely> likely = {};
};

struct Shape {
  Analysis::Id of_class;
  std::int64_t instances = 0;
  std::vector<PropertyShape> properties = {};
};

/// Whether a node is also an instance of the classes above its own, as it is in SHACL.
enum class Instances { stated, inherited };

/// Visits a shape for each class that has a name. Classes and properties are in their terms' order.
/// Gives false if the hierarchy is too large for exact counts. The shapes then still hold, but they
/// name no classes of values, have no likely constraints, and count only stated instances.
bool infer_shapes(const Analysis& analysis, Instances instances, double confidence,
                  const std::function<void(const Shape&)>& visit);

}  // namespace rdfsum
