#pragma once

#include <functional>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "analysis/shapes/class_statistics.hpp"

namespace rdfsum {

/// One way for a value to be right: by its class, or else its datatype, or else its kind.
struct Alternative {
  std::optional<NodeId> of_class = std::nullopt;
  std::string datatype = {};
  TermKind kind = TermKind::iri;
};

/// On the values of one property. A part that is empty allows anything.
struct Constraint {
  Count least = 0;
  std::optional<Count> most = std::nullopt;
  std::set<TermKind> kinds = {};
  std::vector<Alternative> alternatives = {};
};

struct PropertyShape {
  struct Likely {
    Constraint constraint;
    /// The instances that it holds of, which are not all.
    Count support;
  };

  NodeId property;
  Constraint certain = {};
  std::vector<Likely> likely = {};
};

struct Shape {
  NodeId of_class;
  Count instances = 0;
  std::vector<PropertyShape> properties = {};
};

/// Whether a node is also an instance of the classes above its own, as it is in SHACL.
enum class Instances { stated, inherited };

/// Visits a shape for each class that has a name. Classes and properties are in their terms' order.
void infer_shapes(const ClassStatistics& statistics, Instances instances, double confidence,
                  const std::function<void(const Shape&)>& visit);

}  // namespace rdfsum
