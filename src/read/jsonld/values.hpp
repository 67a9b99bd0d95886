#pragma once

#include <fmt/core.h>

#include <nlohmann/json.hpp>
#include <span>

#include "read/jsonld/fault.hpp"

/// Ways to look into parsed JSON.

namespace rdfsum::jsonld {

inline const std::string& text_of(const Json& json) { return json.get_ref<const std::string&>(); }

inline const Json::object_t& members_of(const Json& json) {
  return json.get_ref<const Json::object_t&>();
}

/// The elements of an array, or else the value itself.
inline std::span<const Json> each_of(const Json& json) {
  if (json.is_array()) return json.get_ref<const Json::array_t&>();
  return {&json, 1};
}

/// Gives the key's value, or null if the object does not have the key.
inline const Json* member(const Json& object, std::string_view key) {
  const auto found = members_of(object).find(key);
  return found != members_of(object).end() ? &found->second : nullptr;
}

inline bool is_text(const Json& json, std::string_view text) {
  return json.is_string() && text_of(json) == text;
}

/// Throws a Fault whose message begins with `code`, the standard's name for the error.
[[noreturn]] inline void refuse(std::string_view code, std::string_view detail, Place place) {
  throw Fault{fmt::format("{}: {}", code, detail), place};
}

inline void check_direction(const Json& value) {
  if (!value.is_null() && !is_text(value, "ltr") && !is_text(value, "rtl")) {
    refuse("invalid base direction", "@direction takes ltr or rtl", &value);
  }
}

}  // namespace rdfsum::jsonld
