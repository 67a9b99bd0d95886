#include <fmt/core.h>

#include "base/text.hpp"
#include "output/writers.hpp"

namespace rdfsum {
namespace {

/// Mermaid reads HTML, Markdown, directives and icons in a label, so most punctuation becomes an
/// entity.
std::string escape_mermaid(std::string_view text) {
  std::string escaped;
  for (const char c : printable(text)) {
    const bool harmless = is_letter(c) || is_digit(c) || static_cast<unsigned char>(c) >= 0x80 ||
                          std::string_view{" ,.:+-?/"}.find(c) != std::string_view::npos;
    escaped += harmless ? std::string{c} : fmt::format("#{};", static_cast<int>(c));
  }
  // After either word, Mermaid takes an entity for a colour.
  return replace_all(replace_all(escaped, "style", "#115;tyle"), "classDef", "#99;lassDef");
}

std::string lines(const std::vector<Diagram::Line>& all) {
  std::string text;
  for (const Diagram::Line& line : all) {
    std::string words = line.text;
    for (const std::string& part : {line.detail, line.count}) {
      if (!part.empty()) words += " · " + part;
    }
    const std::string plain = escape_mermaid(words);
    append_item(text, line.implied ? "<i>" + plain + "</i>" : plain, "<br/>");
  }
  return text;
}

std::pair<std::string_view, std::string_view> brackets(const Diagram::Box& box, bool plain) {
  if (box.shape == Diagram::Box::Shape::schema) return {"(", ")"};
  if (box.shape == Diagram::Box::Shape::stack) return {"[[", "]]"};
  if (plain) return {"([", "])"};
  return {"[", "]"};
}

}  // namespace

std::string to_mermaid(const Diagram& diagram) {
  std::string text = "flowchart LR\n";
  for (std::size_t i = 0; i < diagram.boxes.size(); ++i) {
    const Diagram::Box& box = diagram.boxes[i];
    const auto [open, close] = brackets(box, diagram.plain);
    text += fmt::format("  box{}{}\"<b>{}</b>{}{}\"{}\n", i, open, escape_mermaid(box.title),
                        box.subtitle.empty() ? "" : "<br/>" + escape_mermaid(box.subtitle),
                        box.rows.empty() ? "" : "<hr/>" + lines(box.rows), close);
  }
  for (const Diagram::Arrow& arrow : diagram.arrows) {
    text += fmt::format("  box{} {}|\"{}\"| box{}\n", arrow.from, arrow.implied ? "-.->" : "-->",
                        lines(arrow.labels), arrow.to);
  }
  text += fmt::format("  caption[\"<b>{}</b>", escape_mermaid(diagram.title));
  for (const std::string& note : diagram.notes) text += "<br/>" + escape_mermaid(note);
  return text + "\"]\n  style caption fill:none,stroke:none,text-align:left\n";
}

}  // namespace rdfsum
