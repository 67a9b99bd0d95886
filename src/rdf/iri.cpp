#include "rdf/iri.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <filesystem>

#include "base/text.hpp"
#include "rdf/term.hpp"

namespace rdfsum {
namespace {

/// Each with its own punctuation, so that an empty one is an absent one.
struct Components {
  std::string_view scheme, authority, path, query, fragment;
};

Components split(std::string_view iri) {
  const auto take_until = [&](std::string_view stops, std::size_t from = 0) {
    const std::string_view taken = iri.substr(0, iri.find_first_of(stops, from));
    iri.remove_prefix(taken.size());
    return taken;
  };
  Components parts;
  if (is_absolute(iri)) {
    parts.scheme = iri.substr(0, iri.find(':') + 1);
    iri.remove_prefix(parts.scheme.size());
  }
  if (iri.starts_with("//")) parts.authority = take_until("/?#", 2);
  parts.path = take_until("?#");
  parts.query = take_until("#");
  parts.fragment = iri;
  return parts;
}

std::string without_dot_segments(std::string_view path) {
  std::string out;
  while (!path.empty()) {
    const std::string_view segment = path.substr(0, path.find('/', 1));
    path.remove_prefix(segment.size());
    if (segment == "." || segment == "..") {
      if (!path.empty()) path.remove_prefix(1);
    } else if (segment == "/." || segment == "/..") {
      const std::size_t last = out.rfind('/');
      if (segment == "/..") out.erase(last == std::string::npos ? 0 : last);
      if (path.empty()) out += '/';
    } else {
      out += segment;
    }
  }
  return out;
}

}  // namespace

bool is_absolute(std::string_view iri) {
  if (iri.empty() || !is_letter(iri.front())) return false;
  const auto* const end = std::find_if_not(iri.begin(), iri.end(), [](char c) {
    return is_letter(c) || is_digit(c) || c == '+' || c == '-' || c == '.';
  });
  return end != iri.end() && *end == ':';
}

std::string resolve_iri(std::string_view base, std::string_view reference) {
  if (is_absolute(reference)) return std::string{reference};
  const Components from = split(base);
  Components to = split(reference);
  std::string path;
  if (!to.authority.empty() || to.path.starts_with('/')) {
    path = without_dot_segments(to.path);
  } else if (to.path.empty()) {
    path = from.path;
    if (to.query.empty()) to.query = from.query;
  } else {
    const bool at_root = !from.authority.empty() && from.path.empty();
    const std::string folder{at_root ? "/" : from.path.substr(0, from.path.rfind('/') + 1)};
    path = without_dot_segments(folder + std::string{to.path});
  }
  return fmt::format("{}{}{}{}{}", from.scheme,
                     to.authority.empty() ? from.authority : to.authority, path, to.query,
                     to.fragment);
}

std::string percent_encoded(std::string_view text) {
  std::string encoded;
  for (const char c : text) {
    if (is_letter(c) || is_digit(c) ||
        std::string_view{"/-._~"}.find(c) != std::string_view::npos) {
      encoded += c;
    } else {
      encoded += fmt::format("%{:02X}", static_cast<unsigned char>(c));
    }
  }
  return encoded;
}

std::string mended_iri(std::string_view iri) {
  std::string mended;
  for (const char c : iri) fits_in_iri(c) ? mended += c : mended += percent_encoded({&c, 1});
  return mended;
}

std::string file_iri(const std::string& path) {
  return "file://" + percent_encoded(std::filesystem::absolute(path).lexically_normal().string());
}

}  // namespace rdfsum
