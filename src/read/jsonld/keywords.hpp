#pragma once

#include <algorithm>
#include <array>
#include <string_view>

#include "base/text.hpp"

namespace rdfsum::jsonld {

inline bool is_keyword(std::string_view text) {
  static constexpr std::array<std::string_view, 23> keywords{
      "@id",        "@type",      "@value", "@language", "@base",     "@container",
      "@context",   "@direction", "@graph", "@import",   "@included", "@index",
      "@json",      "@list",      "@nest",  "@none",     "@prefix",   "@propagate",
      "@protected", "@reverse",   "@set",   "@version",  "@vocab"};
  return text.starts_with('@') &&
         std::find(keywords.begin(), keywords.end(), text) != keywords.end();
}

/// The standard reserves all such words, and ignores those that are not keywords.
inline bool has_keyword_form(std::string_view text) {
  return text.size() > 1 && text.front() == '@' &&
         std::all_of(text.begin() + 1, text.end(), is_letter);
}

constexpr bool is_blank_label(std::string_view text) { return text.starts_with("_:"); }

}  // namespace rdfsum::jsonld
