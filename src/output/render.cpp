#include "rdfsum/output/render.hpp"

#include <fmt/core.h>

#include <array>

#include "base/text.hpp"
#include "output/pictures/diagram.hpp"
#include "output/pictures/graphviz.hpp"
#include "output/writers.hpp"
#include "rdfsum/base/error.hpp"

namespace rdfsum {
namespace {

struct Spelling {
  Format format;
  std::string_view name;
  std::string_view extension;
};

constexpr auto spellings = std::to_array<Spelling>({
    {Format::ntriples, "ntriples", "nt"},
    {Format::turtle, "turtle", "ttl"},
    {Format::json, "json", "json"},
    {Format::dot, "dot", "gv"},
    {Format::mermaid, "mermaid", "mmd"},
    {Format::svg, "svg", "svg"},
    {Format::png, "png", "png"},
    {Format::pdf, "pdf", "pdf"},
    {Format::html, "html", "htm"},
    {Format::markdown, "markdown", "md"},
    {Format::void_statistics, "void", "void"},
    {Format::shacl, "shacl", "shacl"},
    {Format::shex, "shex", "shex"},
    {Format::baseline, "baseline", "baseline"},
});

std::optional<Format> find_format(std::string_view name) {
  for (const Spelling& spelling : spellings) {
    if (spelling.name == name || spelling.extension == name) return spelling.format;
  }
  return std::nullopt;
}

}  // namespace

Format parse_format(std::string_view name) {
  if (const auto format = find_format(name)) return *format;
  throw UsageError{fmt::format("unknown output format '{}'", name),
                   "the formats are ntriples, turtle, json, dot, mermaid, svg, png, pdf, html, "
                   "markdown, void, shacl, shex and baseline"};
}

Format format_of(const std::filesystem::path& file) {
  const std::string extension = lower_case(file.extension().string());
  if (const auto format = find_format(extension.substr(extension.empty() ? 0 : 1))) return *format;
  throw UsageError{fmt::format("cannot tell an output format from the name {}", file.string()),
                   "end it in .svg, .png, .pdf, .html, .md, .mmd, .dot, .json, .ttl, .nt or .shex"};
}

std::string render(const Presentation& presentation, Format format) {
  if (presentation.exhibits.empty()) throw UsageError{"there is no summary to write"};
  const Exhibit& first = presentation.exhibits.front();
  switch (format) {
    case Format::ntriples: return to_ntriples(first.summary);
    case Format::turtle: return to_turtle(first.summary, ShortNames{presentation.prefixes});
    case Format::json: return to_json(first);
    case Format::dot: return to_dot(draw(presentation, first));
    case Format::mermaid: return to_mermaid(draw(presentation, first));
    case Format::svg: return lay_out(draw(presentation, first), "svg");
    case Format::png: return lay_out(draw(presentation, first), "png");
    case Format::pdf: return lay_out(draw(presentation, first), "pdf");
    case Format::void_statistics:
    case Format::shacl:
    case Format::shex:
    case Format::baseline:
      throw UsageError{"VoID, SHACL, ShEx and baselines are not written from a summary",
                       "count_classes gives them"};
    case Format::markdown:
      if (!first.description) throw UsageError{"a data sheet needs the summary's description"};
      return to_markdown(presentation, first, *first.description);
    case Format::html: break;
  }
  return to_explorer(presentation);
}

}  // namespace rdfsum
