#pragma once

#include <functional>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "analysis/extents.hpp"

namespace rdfsum {

/// One way for a value to be right: by its class, or else its datatype, or else its kind.
struct Alternative {
  std::optional<Analysis::Id> of_class = std::nullopt;
  std::string datatype = {};
  TermKind kind = TermKind::iri;
};

/// On the values of one property. A part that is empty allows anything.
struct Constraint {
  std::int64_t least = 0;
  std::optional<std::int64_t> most = std::nullopt;
  std::set<TermKind> kinds = {};
  std::vector<Alternative> alternatives = {};
};

struct PropertyShape {
  struct Likely {
    Constraint constraint;
    /// The instances that it holds of, which are not all.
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
/// Gives false if the hierarchy is too large for exact counts. Then the shapes still hold, but have
/// no classes of values and nothing that is only likely, and they count stated instances.
bool infer_shapes(const Analysis& analysis, Instances instances, double confidence,
                  const std::function<void(const Shape&)>& visit);

}  // namespace rdfsum
