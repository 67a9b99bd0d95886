#include <fmt/format.h>

#include <algorithm>

#include "base/ranges.hpp"
#include "base/text.hpp"
#include "output/group_report.hpp"
#include "output/pictures/schema_diagram.hpp"
#include "output/sheets/schema_lists.hpp"

namespace rdfsum {
namespace {

/// Puts each property into the box of its domain, and the others into a box of their own.
void add_properties(Diagram& diagram, std::span<const TermHierarchy::Node> nodes,
                    const Description& description, const Names& names) {
  const std::vector<const Description::Term*> declared = declared_properties(description);
  Diagram::Box others{Diagram::Box::Shape::values, "Other properties", "", {}, 0, {}};
  std::int64_t left_out = 0;
  for (const Description::Term* const property : declared) {
    const auto home = property->domains.size() == 1 ? std::ranges::find(nodes, property->domains[0],
                                                                        &TermHierarchy::Node::term)
                                                    : nodes.end();
    const bool placed = home != nodes.end();
    Diagram::Box& box =
        placed ? diagram.boxes[static_cast<std::size_t>(home - nodes.begin())] : others;
    if (box.rows.size() >= (placed ? 5U : 20U)) {
      ++left_out;
      continue;
    }
    const auto brief = [&](const std::string& term) {
      const std::string name = names(term);
      return one_line(name.substr(0, names.label(term).empty() ? nowhere : name.rfind(" (")), 44);
    };
    const std::vector<std::string>& ranges = property->ranges;
    box.rows.push_back(
        {brief(property->term), "", false,
         ranges.empty() ? "" : "→ " + brief(ranges[0]) + (ranges.size() > 1 ? " or others" : "")});
  }
  if (!others.rows.empty()) diagram.boxes.push_back(std::move(others));
  if (!declared.empty()) {
    diagram.notes.emplace_back(
        "A row is a property with its range, in the box of its domain if that is drawn.");
  }
  if (left_out > 0) {
    diagram.notes.push_back(fmt::format("Left out: {}.", counted(left_out, "property")));
  }
}

}  // namespace

std::optional<Diagram> draw_hierarchy(const Presentation& presentation, const Summary& overview,
                                      const Description& description) {
  using Content = Description::Content;
  const PictureOptions& options = presentation.picture;
  const auto hierarchy =
      std::ranges::find_if(description.hierarchies, [&](const TermHierarchy& each) {
        return each.property.ends_with(description.content == Content::ontology ? "#subClassOf>"
                                                                                : "#broader>");
      });
  if (description.content == Content::data || hierarchy == description.hierarchies.end() ||
      hierarchy->top.empty() || !options.focus.empty() || options.min_count > 0 || options.schema) {
    return std::nullopt;
  }
  const Names names = names_of(description, presentation.prefixes);
  const auto nodes = up_to(static_cast<std::size_t>(options.top.value_or(28)), hierarchy->top);
  Diagram diagram{
      false,
      fmt::format("{}: {} by {}", picture_title(presentation, overview, description),
                  counted(hierarchy->terms, "term"), names.short_names()(hierarchy->property)),
      {},
      {},
      {},
      {"few below", "many"}};
  for (const TermHierarchy::Node& node : nodes) {
    if (node.parent) {
      diagram.arrows.push_back({diagram.boxes.size(), *node.parent, {}, false, true, 0.2, true});
    }
    diagram.boxes.push_back({Diagram::Box::Shape::group,
                             names(node.term),
                             below_text(node),
                             {},
                             prominence(node.descendants, nodes.front().descendants),
                             {}});
  }
  diagram.notes.emplace_back(
      "A box is a term, with the number of terms below it. An arrow leads to a parent.");
  if (description.content == Content::ontology) add_properties(diagram, nodes, description, names);
  if (std::ssize(nodes) < hierarchy->terms) {
    diagram.notes.push_back(
        fmt::format("Left out: {} in the smaller branches. --top N draws up to 64, and the "
                    "explorer (-o FILE.html) has them all.",
                    counted(hierarchy->terms - std::ssize(nodes), "term")));
  }
  return diagram;
}

}  // namespace rdfsum
