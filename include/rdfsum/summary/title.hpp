#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace rdfsum {

/// What a group of an overview is called, in parts, so that a reader's names can be put in.
struct Title {
  struct Part {
    /// Such as "kinds of ". They go before the term.
    std::string words = {};
    /// A class or a property, in N-Triples; or empty.
    std::string term = {};
    /// What people see for the term.
    std::string name = {};
    /// Of the members, in percent, where the part is not true of nearly all.
    std::optional<std::int64_t> share = std::nullopt;
    /// Whether the part is one of a list, which has no room for more of a term than its label.
    bool listed = false;
    bool operator==(const Part&) const = default;
  };

  std::vector<Part> parts = {};
  /// No part is true of even a third of the members.
  bool various = false;
  /// Tells apart the groups that would else have one title. 0 for all others.
  std::int64_t number = 0;
  bool operator==(const Title&) const = default;
};

}  // namespace rdfsum
