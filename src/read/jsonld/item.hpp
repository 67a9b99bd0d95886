#pragma once

#include <optional>
#include <string>
#include <vector>

#include "read/jsonld/fault.hpp"

namespace rdfsum::jsonld {

struct Item;
using Items = std::vector<Item>;

struct Property {
  std::string iri;
  bool is_reverse = false;
  Place place = nullptr;
  Items values;
};

/// An object in expanded form. Its IRIs and its language may still be ill-formed.
struct Item {
  enum class Kind { node, value, list };

  Kind kind = Kind::node;
  Place place = nullptr;
  bool is_graph = false;
  /// A node's name, or a value's lexical form.
  std::optional<std::string> text = {};
  std::optional<std::string> language = {};
  /// A node's types, or a value's datatype.
  std::vector<std::string> types = {};
  std::vector<Property> properties = {};
  /// The content of a list or of a graph.
  Items items = {};
  Items included = {};

  /// Whether a node has more than a name and a graph.
  [[nodiscard]] bool is_described() const {
    return !types.empty() || !properties.empty() || !included.empty();
  }
};

}  // namespace rdfsum::jsonld
