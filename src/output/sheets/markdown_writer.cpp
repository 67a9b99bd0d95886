#include <fmt/core.h>

#include "base/text.hpp"
#include "output/sheets/markdown.hpp"
#include "output/sheets/sheet.hpp"
#include "output/writers.hpp"

namespace rdfsum {
namespace {

/// A page is read at leisure, so it has more than a terminal gets.
constexpr std::size_t lines_for_groups = 400;

std::string groups_markdown(const Sheet& sheet) {
  std::string text;
  for (const Sheet::Group& group : sheet.groups) {
    text += fmt::format("\n### {}\n\nMembers: {}{}{}.\n\n", escape_markdown(group.title),
                        group.size, group.about.empty() ? "" : ", ", escape_markdown(group.about));
    text += "| property | members | each has | values |\n| --- | ---: | ---: | --- |\n";
    for (const Sheet::Row& row : group.rows) {
      text += fmt::format("| {} | {} | {} | {} |\n", escape_markdown(row.property),
                          escape_markdown(row.share), row.each, escape_markdown(row.values));
    }
    if (group.more_properties > 0) {
      text += fmt::format("| and {} more | | | |\n", group.more_properties);
    }
  }
  if (!sheet.values.empty()) {
    text +=
        "\n### Without properties of their own\n\n| group | members | |\n| --- | ---: | --- |\n";
  }
  for (const Sheet::Group& group : sheet.values) {
    text += fmt::format("| {} | {} | {} |\n", escape_markdown(group.title), group.size,
                        escape_markdown(group.about));
  }
  return text;
}

}  // namespace

std::string to_markdown(const Presentation& presentation, const Exhibit& exhibit,
                        const Description& description) {
  const Sheet sheet =
      sheet_of(exhibit.summary, description, presentation.prefixes, lines_for_groups);
  std::string text =
      fmt::format("# {}\n\n{}.\n\n```mermaid\n{}```\n",
                  escape_markdown(presentation.dataset.empty() ? "Dataset" : presentation.dataset),
                  sheet.totals, to_mermaid(draw(presentation, exhibit)));
  if (!sheet.vocabularies.empty()) text += "\n## Vocabularies\n\n";
  for (const std::string& space : sheet.vocabularies)
    text += fmt::format("- {}\n", escape_markdown(space));
  text += "\n## Groups\n" + groups_markdown(sheet);
  if (!sheet.oddities.empty()) text += "\n## What is odd\n";
  // The SQL is one line that begins with SELECT, so nothing in it can end its block.
  for (const Oddity* const oddity : sheet.oddities) {
    text +=
        fmt::format("\n**{}**\n\n```sql\n{}\n```\n", escape_markdown(oddity->text), oddity->sql);
  }
  if (!sheet.left_out.empty()) {
    text += fmt::format("\nLeft out: {}. `rdfsum describe --json` has everything.\n",
                        joined(sheet.left_out));
  }
  return text;
}

}  // namespace rdfsum
