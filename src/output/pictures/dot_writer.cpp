#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "base/text.hpp"
#include "output/pictures/wrap.hpp"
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

/// Escapes text for an HTML-like label, where Graphviz also expands backslashes.
std::string escape_dot(std::string_view text) {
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
  return fmt::format(R"(<font color="{}">{}</font>)", colour, escape_dot(text));
}

/// `style` is a tag. It goes around each line, since Graphviz mislays a break inside one.
std::string wrapped(std::string_view text, std::size_t width, std::size_t most_lines,
                    std::string_view colour, std::string_view style = {}) {
  std::string lines;
  for (const std::string& line : wrap(text, width, most_lines)) {
    const std::string plain = coloured(line, colour);
    append_item(lines, style.empty() ? plain : fmt::format("<{0}>{1}</{0}>", style, plain),
                "<br/>");
  }
  return lines.empty() ? " " : lines;
}

std::string property(const Diagram::Line& line, std::size_t width) {
  if (line.implied) return wrapped(line.text, width, 3, implied, "i");
  return wrapped(line.text, width, 3, line.text.starts_with("…") ? faint : ink);
}

std::string title(const Diagram::Box& box) {
  return wrapped(box.title, 24, 4, ink, "b") + "<br/>" + coloured(box.subtitle, ink);
}

std::string row_of(const Diagram::Line& row, bool with_details) {
  const std::string detail = with_details ? fmt::format(R"(<td align="left" balign="left">{}</td>)",
                                                        wrapped(row.detail, 13, 2, faint))
                                          : "";
  return fmt::format(
      R"(<tr><td align="left" balign="left">{}</td>{}<td align="right">{}</td></tr>)",
      property(row, with_details ? 19 : 40), detail, coloured(row.count, faint));
}

std::string box_attributes(const Diagram::Box& box, bool plain) {
  if (box.shape == Shape::schema) {
    return fmt::format(
        R"(shape=box, style="rounded,filled", margin="0.1,0.04", fillcolor="{}", label=<{}>)",
        schema_fill, escape_dot(shorten(box.title, 44)));
  }
  const auto shade =
      static_cast<std::size_t>(box.prominence * box.prominence * (header_fills.size() - 0.01));
  const std::string_view fill = box.shape == Shape::values ? "#ffffff" : header_fills.at(shade);
  if (plain) {
    return fmt::format(R"(shape=ellipse, style=filled, fillcolor="{}", label=<{}>)", fill,
                       title(box));
  }

  const bool with_details = std::any_of(box.rows.begin(), box.rows.end(),
                                        [](const auto& row) { return !row.detail.empty(); });
  std::string rows = fmt::format(
      R"(<tr><td colspan="{}" bgcolor="{}" cellpadding="5"><font point-size="13">{}</font></td></tr>)",
      with_details ? 3 : 2, fill, title(box));
  for (const Diagram::Line& row : box.rows) rows += row_of(row, with_details);
  std::string table = fmt::format(
      R"(<table border="1" cellborder="0" cellspacing="0" cellpadding="3" bgcolor="#ffffff">{}</table>)",
      rows);
  if (box.shape == Shape::stack) {
    table = fmt::format(
        R"(<table border="1" cellborder="0" cellspacing="0" cellpadding="3"><tr><td>{}</td></tr></table>)",
        table);
  }
  return fmt::format("label=<{}>", table);
}

std::string arrow_of(const Diagram::Arrow& arrow) {
  std::string label;
  for (const Diagram::Line& line : arrow.labels) {
    label += fmt::format(R"({}{}<br/>)", property(line, 18),
                         line.count.empty() ? "" : coloured("  " + line.count, faint));
  }
  return fmt::format(
      R"(  box{} -> box{} [label=<{}>, penwidth={:.1f}, color="{}", style={}, {}={}];)"
      "\n",
      arrow.backward ? arrow.to : arrow.from, arrow.backward ? arrow.from : arrow.to, label,
      0.7 + 1.8 * arrow.prominence * arrow.prominence, arrow.implied ? implied : border,
      arrow.implied ? "dashed" : "solid", arrow.backward ? "dir=back, arrowtail" : "arrowhead",
      arrow.schema ? "empty" : "normal");
}

/// Boxes without arrows would all go in the first column. Unseen edges line them up in rows.
std::string loose_boxes(const Diagram& diagram) {
  constexpr std::size_t in_a_row = 4;
  std::vector<bool> joined(diagram.boxes.size());
  for (const Diagram::Arrow& arrow : diagram.arrows) joined[arrow.from] = joined[arrow.to] = true;
  std::string text;
  std::size_t count = 0;
  std::size_t last = 0;
  for (std::size_t box = 0; box < joined.size(); ++box) {
    if (joined[box]) continue;
    if (count++ % in_a_row != 0) {
      text += fmt::format("  box{} -> box{} [style=invis];\n", last, box);
    }
    last = box;
  }
  return text;
}

std::string caption_of(const Diagram& diagram) {
  std::string rows =
      fmt::format(R"(<tr><td align="left"><font point-size="16"><b>{}</b></font></td></tr>)",
                  escape_dot(diagram.title));
  if (!diagram.shades.first.empty()) {
    std::string swatches;
    for (const std::string_view fill : header_fills) {
      swatches += fmt::format(R"(<td bgcolor="{}" width="22"> </td>)", fill);
    }
    rows += fmt::format(
        R"(<tr><td align="left"><table border="0" cellspacing="1" align="left" fixedsize="true" width="240" height="22"><tr><td>{}</td>{}<td>{}</td></tr></table></td></tr>)",
        coloured(diagram.shades.first, faint), swatches, coloured(diagram.shades.second, faint));
  }
  for (const std::string& note : diagram.notes) {
    rows += fmt::format(R"(<tr><td align="left" balign="left">{}</td></tr>)",
                        wrapped(note, 110, 4, faint));
  }
  return fmt::format(R"(<table border="0" cellspacing="0" cellpadding="2">{}</table>)", rows);
}

}  // namespace

std::string to_dot(const Diagram& diagram) {
  std::string text = fmt::format(
      R"(digraph summary {{
  graph [rankdir=LR, nodesep=0.2, ranksep=0.2, pad=0.2, bgcolor="#ffffff", labeljust=l, labelloc=t, {0}, label=<{2}>];
  node [shape=plain, color="{1}", {0}];
  edge [arrowsize=0.7, {0}];
)",
      fmt::format(R"(fontname="Helvetica,Arial,sans-serif", fontsize=11, fontcolor="{}")", ink),
      border, caption_of(diagram));
  for (std::size_t i = 0; i < diagram.boxes.size(); ++i) {
    text += fmt::format("  box{0} [id=box{0}, {1}];\n", i,
                        box_attributes(diagram.boxes[i], diagram.plain));
  }
  for (const Diagram::Arrow& arrow : diagram.arrows) text += arrow_of(arrow);
  return text + loose_boxes(diagram) + "}\n";
}

}  // namespace rdfsum
