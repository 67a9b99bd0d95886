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
  /// The keys that came again in their object, where only the last value counts.
  std::vector<std::pair<Place, std::string>> repeated = {};
  std::size_t values = 0;

  /// The first line, for a place that is not in this record. It searches them all.
  [[nodiscard]] std::int64_t line_of(Place place) const;
  /// The place for a key's value.
  Json& add_key(Json& object, const std::string& key, std::int64_t line);
};

/// These throw a Fault that has its line and column.
void parse(const Piece& piece, Json& out, Layout& layout);
std::shared_ptr<const Json> parse(const Piece& piece);
std::string parse_string(const Piece& piece);

}  // namespace rdfsum::jsonld
