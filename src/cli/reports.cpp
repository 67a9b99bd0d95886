#include "cli/reports.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <map>

#include "base/text.hpp"

namespace rdfsum::cli {

std::string field(std::string_view heading, std::string_view text) {
  return fmt::format("{:<9} {}\n", heading, text);
}

std::string fields(std::string_view heading, const std::vector<std::string>& texts) {
  std::string lines;
  for (const std::string& text : texts) lines += field(lines.empty() ? heading : "", text);
  return lines;
}

std::string table(const std::vector<std::vector<std::string>>& rows, std::string_view right) {
  std::map<std::size_t, std::size_t> widths;
  for (const auto& row : rows) {
    for (std::size_t i = 0; i < row.size(); ++i) {
      widths[i] = std::max(widths[i], count_characters(row[i]));
    }
  }
  std::string text;
  for (const auto& row : rows) {
    std::string line;
    for (std::size_t i = 0; i < row.size(); ++i) {
      const std::string padding(widths[i] - count_characters(row[i]), ' ');
      const bool to_right = right.find(static_cast<char>('0' + i)) != std::string_view::npos;
      line += (to_right ? padding + row[i] : row[i] + padding) + "  ";
    }
    text += line.substr(0, line.find_last_not_of(' ') + 1) + "\n";
  }
  return text;
}

std::string heading(Console& console, const std::string& dataset) {
  return field("Dataset", fmt::format("{0} (schema rdf_{0})", dataset)) +
         field("Database", describe(console.database()));
}

Json heading_json(Console& console, const std::string& dataset) {
  return {{"dataset", dataset},
          {"schema", "rdf_" + dataset},
          {"database", describe(console.database())}};
}

void add_seconds(const Console& console, Json& json) {
  json["seconds"] = std::round(console.seconds() * 1000) / 1000;
}

std::string time_field(const Console& console, Json& json) {
  add_seconds(console, json);
  return field("Time", fmt::format("{:.2f} s", console.seconds()));
}

}  // namespace rdfsum::cli
