#include <fmt/core.h>

#include <algorithm>

#include "base/text.hpp"
#include "rdfsum/base/error.hpp"
#include "rdfsum/store/datasets.hpp"
#include "read/bytes/sniff.hpp"

namespace rdfsum {
namespace {

/// With "rdf_", the 63 bytes of a PostgreSQL name.
constexpr std::size_t longest_name = 59;

bool is_small_letter(char c) { return c >= 'a' && c <= 'z'; }

}  // namespace

bool is_dataset_name(std::string_view name) {
  return !name.empty() && name.size() <= longest_name && is_small_letter(name.front()) &&
         std::all_of(name.begin(), name.end(),
                     [](char c) { return is_small_letter(c) || is_digit(c) || c == '_'; });
}

void check_dataset_name(std::string_view name) {
  if (is_dataset_name(name)) return;
  throw UsageError{
      fmt::format("'{}' cannot be a dataset's name", name),
      fmt::format("a name matches [a-z][a-z0-9_]* and has up to {} characters, as {} does",
                  longest_name, dataset_name_for(name))};
}

std::string dataset_name_for(std::string_view path) {
  if (path == "-") return "stdin";
  std::string stem = plain_name(path);
  const std::size_t dot = stem.rfind('.');
  if (dot != std::string::npos && dot > 0 && dot + 1 < stem.size() && is_letter(stem[dot + 1])) {
    stem.resize(dot);
  }
  std::string name;
  for (const char c : stem) {
    if (is_letter(c) || is_digit(c)) {
      name += c;
    } else if (!name.empty() && !name.ends_with('_')) {
      name += '_';
    }
  }
  if (name.empty() || is_digit(name.front())) name.insert(0, "data_");
  name.resize(std::min(name.size(), longest_name));
  if (name.ends_with('_')) name.pop_back();
  return name;
}

}  // namespace rdfsum
