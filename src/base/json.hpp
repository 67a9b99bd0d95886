#pragma once

#include <nlohmann/json.hpp>
#include <optional>
#include <string>

namespace rdfsum {

/// Keeps keys in the order in which they are written.
using Json = nlohmann::ordered_json;

/// Bytes that are not UTF-8, as a file's name may have, become U+FFFD.
inline std::string to_text(const Json& json, int indent = -1) {
  return json.dump(indent, ' ', false, Json::error_handler_t::replace);
}

template <class T>
Json or_null(const std::optional<T>& value) {
  return value ? Json(*value) : Json(nullptr);
}

}  // namespace rdfsum
