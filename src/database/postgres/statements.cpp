#include "database/postgres/statements.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <stdexcept>

#include "base/embedded.hpp"

namespace rdfsum {

std::string_view statement(std::string_view file, std::string_view name) {
  std::string_view text = embedded_file(fmt::format("sql/{}.sql", file));
  if (name.empty()) return text;
  const std::size_t start = text.find(fmt::format("-- [{}]\n", name));
  if (start == std::string_view::npos) {
    throw std::logic_error{fmt::format("sql/{}.sql has no statement {}", file, name)};
  }
  text.remove_prefix(start);
  return text.substr(0, text.find("\n-- ["));
}

std::string fill(std::string_view sql, const Placeholders& placeholders) {
  std::string text;
  for (std::size_t open = 0; (open = sql.find('{')) != std::string_view::npos;) {
    text += sql.substr(0, open);
    sql.remove_prefix(open + 1);
    const std::string_view name = sql.substr(0, sql.find('}'));
    const auto placeholder = std::find_if(placeholders.begin(), placeholders.end(),
                                          [&](const auto& entry) { return entry.first == name; });
    if (placeholder == placeholders.end() || name.size() == sql.size()) {
      text += '{';
    } else {
      text += placeholder->second;
      sql.remove_prefix(name.size() + 1);
    }
  }
  return text.append(sql);
}

}  // namespace rdfsum
