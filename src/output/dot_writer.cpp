#include <fmt/core.h>

#include <array>

#include "base/text.hpp"
#include "output/writers.hpp"

namespace rdfsum {
namespace {

using Shape = Diagram::Box::Shape;

// The explorer's style sheet knows these colours, and swaps them in the dark.
constexpr std::string_view ink = "#1f2933";
constexpr std::string_view faint = "#616e7c";
constexpr std::string_view border = "#52708f";
constexpr std::string_view implied = "#8a3ffc";
constexpr std::string_view schema_fill = "#fff3d6";
constexpr std::array<std::string_view, 3> header_fills{"#eef4fb", "#d3e4f7", "#a9cbf0"};

/// Text inside an HTML-like label, where Graphviz also expands backslashes.
std::string escape(std::string_view text) {
  std::string escaped;
  for (const char c : printable(text)) {
    if (c == '\\') {
      escaped += "\\\\";
    } else if (std::string_view{"&<>\"[]"}.find(c) != std::string_view::npos) {
      escaped += fmt::format("&#{};", static_cast<int>(c));
    } else {
      escaped += c;
    }
  }
  return escaped.empty() ? " " : escaped;
}

std::string coloured(std::string_view text, std::string_view colour) {
  return fmt::format(R"(<font color="{}">{}</font>)", colour, escape(text));
}

std::string property(const Diagram::Line& line) {
  if (line.implied) return fmt::format("<i>{}</i>", coloured(line.text, implied));
  return coloured(line.text, line.text.starts_with("…") ? faint : ink);
}

/// A long list of types gets a line each.
std::string title(const Diagram::Box& box) {
  constexpr std::size_t longest = 30;
  std::string text;
  std::string_view rest = box.title;
  while (!rest.empty()) {
    const std::size_t comma = box.title.size() > longest ? rest.find(", ") : std::string_view::npos;
    const std::string_view line =
        rest.substr(0, comma == std::string_view::npos ? comma : comma + 1);
    text += fmt::format("<b>{}</b><br/>", escape(shorten(line, 44)));
    rest.remove_prefix(std::min(rest.size(), line.size() + 1));
  }
  return text + coloured(box.subtitle, ink);
}

std::string box_attributes(const Diagram::Box& box, bool plain) {
  if (box.shape == Shape::schema) {
    return fmt::format(
        R"(shape=box, style="rounded,filled", margin="0.1,0.04", fillcolor="{}", label=<{}>)",
        schema_fill, escape(shorten(box.title, 44)));
  }
  const auto shade =
      static_cast<std::size_t>(box.prominence * box.prominence * (header_fills.size() - 0.01));
  const std::string_view fill = box.shape == Shape::values ? "#ffffff" : header_fills.at(shade);
  if (plain) {
    return fmt::format(R"(shape=ellipse, style=filled, fillcolor="{}", label=<{}>)", fill,
                       title(box));
  }

  std::string rows = fmt::format(
      R"(<tr><td colspan="2" bgcolor="{}" cellpadding="5"><font point-size="12">{}</font></td></tr>)",
      fill, title(box));
  for (const Diagram::Line& row : box.rows) {
    rows += fmt::format(R"(<tr><td align="left">{}</td><td align="right">{}</td></tr>)",
                        property(row), coloured(row.count, faint));
  }
  std::string table = fmt::format(
      R"(<table border="1" cellborder="0" cellspacing="0" cellpadding="2" bgcolor="#ffffff">{}</table>)",
      rows);
  if (box.shape == Shape::stack) {
    table = fmt::format(
        R"(<table border="1" cellborder="0" cellspacing="0" cellpadding="3"><tr><td>{}</td></tr></table>)",
        table);
  }
  return fmt::format("label=<{}>", table);
}

std::string arrow_attributes(const Diagram::Arrow& arrow) {
  std::string label;
  for (const Diagram::Line& line : arrow.labels) {
    label += fmt::format(R"({}{}<br align="left"/>)", property(line),
                         coloured("  " + line.count, faint));
  }
  return fmt::format(R"(label=<{}>, penwidth={:.1f}, color="{}", style={}, arrowhead={})", label,
                     0.7 + 1.3 * arrow.prominence * arrow.prominence,
                     arrow.implied ? implied : border, arrow.implied ? "dashed" : "solid",
                     arrow.schema ? "empty" : "normal");
}

}  // namespace

std::string to_dot(const Diagram& diagram) {
  std::string caption = fmt::format(
      R"(<br/><font point-size="14"><b>{}</b></font><br align="left"/>)", escape(diagram.title));
  for (const std::string& note : diagram.notes) {
    caption += coloured(note, faint) + R"(<br align="left"/>)";
  }
  std::string text = fmt::format(
      R"(digraph summary {{
  graph [rankdir=LR, nodesep=0.25, ranksep=0.3, pad=0.2, bgcolor="#ffffff", labeljust=l, {0}, label=<{2}>];
  node [shape=plain, color="{1}", {0}];
  edge [arrowsize=0.7, {0}];
)",
      fmt::format(R"(fontname="Helvetica,Arial,sans-serif", fontsize=10, fontcolor="{}")", ink),
      border, caption);
  for (std::size_t i = 0; i < diagram.boxes.size(); ++i) {
    text += fmt::format("  box{0} [id=box{0}, {1}];\n", i,
                        box_attributes(diagram.boxes[i], diagram.plain));
  }
  for (const Diagram::Arrow& arrow : diagram.arrows) {
    text += fmt::format("  box{} -> box{} [{}];\n", arrow.from, arrow.to, arrow_attributes(arrow));
  }
  return text + "}\n";
}

}  // namespace rdfsum
