#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <utility>
#include <vector>

#include "read/jsonld/fault.hpp"
#include "read/jsonld/scanner.hpp"

namespace rdfsum::jsonld {

/// What parsing a record has seen besides its values.
struct Layout {
  std::int64_t first_line = 1;
  std::vector<std::pair<Place, std::int64_t>> lines = {};
  /// The keys that were repeated within an object, where only the last value counts.
  std::vector<std::pair<Place, std::string>> repeated = {};
  std::size_t values = 0;

  /// Gives the line of a place, or `first_line` if the place is not in this record. It takes time
  /// linear in the number of keys.
  [[nodiscard]] std::int64_t line_of(Place place) const;
  /// Adds a key to an object, and gives the slot for the key's value.
  Json& add_key(Json& object, const std::string& key, std::int64_t line);
};

/// These functions throw a Fault that has its line and column set.
void parse(const Piece& piece, Json& out, Layout& layout);
std::shared_ptr<const Json> parse(const Piece& piece);
std::string parse_string(const Piece& piece);

}  // namespace rdfsum::jsonld
