#include "output/pictures/schema_diagram.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>

#include "base/text.hpp"
#include "output/phrases.hpp"
#include "output/pictures/columns.hpp"
#include "output/pictures/selection.hpp"

namespace rdfsum {
namespace {

using Index = Summary::Index;
using Cardinality = Statistics::Cardinality;

constexpr std::int64_t usual_boxes = 20;
constexpr std::size_t most_columns = 4;
constexpr std::size_t labels_an_arrow = 2;

/// One property of one box.
struct PropertyUsage {
  const Cardinality* counts = nullptr;
  std::int64_t triples = 0;
  /// The group that most of its triples lead to, and their number.
  Index target = 0;
  std::int64_t to_target = 0;
  bool drawn = false;
};

/// The properties that lead from one box to another, each with its triples.
struct Link {
  std::size_t from = 0;
  std::size_t to = 0;
  std::int64_t triples = 0;
  std::vector<std::pair<std::int64_t, Index>> properties = {};
};

PictureOptions with_usual_top(PictureOptions options) {
  options.top = options.top.value_or(usual_boxes);
  return options;
}

class SchemaDrawing {
 public:
  SchemaDrawing(const Presentation& presentation, const Summary& summary,
                const Description& description)
      : summary_{&summary},
        description_{&description},
        options_{with_usual_top(presentation.picture)},
        names_{ShortNames{presentation.prefixes}},
        selection_{select(summary, names_.short_names(), options_)},
        uses_(selection_.boxes.size()) {
    diagram_.title = presentation.dataset.empty() ? summary.name : presentation.dataset;
  }

  Diagram draw() {
    find_uses();
    add_arrows(find_links());
    for (std::size_t box = 0; box < selection_.boxes.size(); ++box) add_box(box);
    add_notes();
    return std::move(diagram_);
  }

 private:
  [[nodiscard]] const Summary::Node& node(Index index) const { return summary_->nodes[index]; }
  [[nodiscard]] const Summary::Node& group(std::size_t box) const {
    return node(selection_.boxes[box].front());
  }
  [[nodiscard]] bool is_shown(Index property) const {
    return options_.schema || !is_type_property(*summary_, property);
  }

  void find_uses() {
    for (const Cardinality& row : description_->statistics.cardinalities) {
      const auto box = selection_.box_of[row.node];
      if (!box || !is_shown(row.property)) continue;
      uses_[*box][row.property].counts = &row;
      ++sharers_[row.property];
    }
    for (const Summary::Edge& edge : summary_->edges) {
      const auto box = selection_.box_of[edge.subject];
      if (!box || edge.implied || !uses_[*box].contains(edge.predicate)) continue;
      PropertyUsage& use = uses_[*box][edge.predicate];
      const std::int64_t triples = weight_of(*summary_, edge);
      use.triples += triples;
      if (triples > use.to_target) {
        std::tie(use.target, use.to_target) = std::pair{edge.object, triples};
      }
    }
  }

  /// The heaviest first. An edge that is a small part of its property, and is not many for its
  /// target, is an exception and no link.
  std::vector<Link> find_links() {
    std::map<std::pair<std::size_t, std::size_t>, Link> by_ends;
    for (const Summary::Edge& edge : summary_->edges) {
      const auto from = selection_.box_of[edge.subject];
      const auto to = selection_.box_of[edge.object];
      if (!from || !to || from == to || edge.implied || !uses_[*from].contains(edge.predicate)) {
        continue;
      }
      const std::int64_t triples = weight_of(*summary_, edge);
      const bool usual = 6 * triples >= uses_[*from][edge.predicate].triples ||
                         triples >= 10 * node(edge.object).size;
      if (triples < options_.min_count || !usual) continue;
      Link& link = by_ends.try_emplace({*from, *to}, Link{*from, *to}).first->second;
      link.triples += triples;
      link.properties.emplace_back(-triples, edge.predicate);
    }
    std::vector<Link> links;
    links.reserve(by_ends.size());
    for (auto& entry : by_ends) links.push_back(std::move(entry.second));
    std::stable_sort(links.begin(), links.end(),
                     [](const Link& a, const Link& b) { return a.triples > b.triples; });
    return links;
  }

  /// First the links that join what is not yet joined, so that no box stands alone without cause.
  void add_arrows(std::vector<Link> links) {
    const std::size_t boxes = selection_.boxes.size();
    const std::size_t most = std::max<std::size_t>(boxes * 5 / 4, 16);
    const std::int64_t heaviest = links.empty() ? 0 : links.front().triples;
    Columns columns{boxes, most_columns};
    std::vector<std::size_t> piece(boxes);
    std::iota(piece.begin(), piece.end(), 0);
    for (const bool joining : {true, false}) {
      for (Link& link : links) {
        const bool slight =
            10 * link.triples < std::min(group(link.from).size, group(link.to).size);
        const bool wanted =
            joining ? piece[link.from] != piece[link.to] : diagram_.arrows.size() < most;
        if (link.properties.empty() || slight || !wanted) continue;
        const bool forward = columns.order(link.from, link.to);
        if (!forward && !columns.order(link.to, link.from)) continue;
        std::replace(piece.begin(), piece.end(), std::size_t{piece[link.from]},
                     std::size_t{piece[link.to]});
        diagram_.arrows.push_back({link.from, link.to, labels_of(link), false, false,
                                   prominence(link.triples, heaviest), !forward});
        link.properties.clear();
      }
    }
  }

  std::vector<Diagram::Line> labels_of(Link& link) {
    std::sort(link.properties.begin(), link.properties.end());
    std::vector<Diagram::Line> labels;
    for (const auto& [triples, property] : link.properties) {
      if (labels.size() == labels_an_arrow || (!labels.empty() && -20 * triples < link.triples)) {
        labels.push_back({fmt::format("… {} more", link.properties.size() - labels.size()), ""});
        break;
      }
      labels.push_back({node(property).label, with_commas(-triples)});
      PropertyUsage& use = uses_[link.from][property];
      use.drawn = use.drawn || selection_.box_of[use.target] == link.to;
    }
    return labels;
  }

  [[nodiscard]] std::string values_text(const PropertyUsage& use) const {
    const Summary::Node& target = node(use.target);
    if (use.target == use.counts->node) return "→ itself";
    if (target.literals == 0) {
      return selection_.is_leaf[use.target] ? "link" : "→ " + short_title(target.label);
    }
    std::map<std::string, std::int64_t> datatypes;
    for (const auto& values :
         values_of(description_->statistics, use.counts->node, use.counts->property)) {
      if (values.kind == TermKind::literal) {
        datatypes[datatype_name(values.datatype, names_)] += values.triples;
      } else if (values.kind == TermKind::triple) {
        datatypes["triple term"] += values.triples;
      }
    }
    const auto main =
        std::max_element(datatypes.begin(), datatypes.end(),
                         [](const auto& a, const auto& b) { return a.second < b.second; });
    if (main == datatypes.end()) return "literal";
    return main->first + (10 * main->second < 9 * use.triples ? ", …" : "");
  }

  void add_box(std::size_t box) {
    const Summary::Node& own = group(box);
    std::vector<const PropertyUsage*> rows;
    std::int64_t undrawn = 0;
    for (const auto& [property, use] : uses_[box]) {
      if (use.drawn) continue;
      ++undrawn;
      if (use.triples >= std::max<std::int64_t>(options_.min_count, 1) &&
          10 * use.counts->members >= own.size) {
        rows.push_back(&use);
      }
    }
    // What every box has, as a label, says less than what only this one has.
    const auto merit = [&](const PropertyUsage* use) {
      return static_cast<double>(use->counts->members) /
             std::pow(sharers_.at(use->counts->property), 0.25);
    };
    std::stable_sort(rows.begin(), rows.end(), [&](const PropertyUsage* a, const PropertyUsage* b) {
      return merit(a) > merit(b);
    });
    // The boxes are by falling weight, and the fewer they are, the more room each has.
    const std::size_t room = std::clamp<std::size_t>(75 / selection_.boxes.size(), 3, 8);
    rows.resize(std::min(rows.size(), box < 3 ? room + 3 : room));
    std::stable_sort(rows.begin(), rows.end(), [](const PropertyUsage* a, const PropertyUsage* b) {
      return a->counts->members > b->counts->members;
    });

    std::int64_t largest = 0;
    for (std::size_t other = 0; other < selection_.boxes.size(); ++other) {
      largest = std::max(largest, group(other).size);
    }
    Diagram::Box drawn{Diagram::Box::Shape::group,    own.label,
                       with_commas(own.size),         {},
                       prominence(own.size, largest), selection_.boxes[box]};
    for (const PropertyUsage* const use : rows) {
      drawn.rows.push_back({node(use->counts->property).label,
                            percent(use->counts->members, own.size), false, values_text(*use)});
    }
    if (const std::int64_t more = undrawn - std::ssize(rows); more > 0 && !rows.empty()) {
      drawn.rows.push_back({fmt::format("… {} more", with_commas(more)), ""});
    }
    diagram_.boxes.push_back(std::move(drawn));
  }

  void add_notes() {
    const Description::Totals& totals = description_->totals;
    diagram_.title += fmt::format(": {} about {}", counted(totals.triples, "triple"),
                                  counted(totals.resources, "resource"));
    diagram_.shades = {"few members", "many"};
    diagram_.notes.emplace_back(
        "A box is a group, with its number of members. A row is a property, with its values and "
        "the share of members that have it. An arrow has its number of triples.");
    if (summary_->saturated) {
      diagram_.notes.emplace_back(
          "The groups go by all that RDFS entails, and the properties by the explicit triples.");
    }
    std::int64_t triples = 0;
    for (const Summary::Edge& edge : summary_->edges) {
      if (!edge.implied && !selection_.box_of[edge.subject]) triples += weight_of(*summary_, edge);
    }
    std::int64_t left_out = -std::ssize(selection_.boxes);
    for (const Summary::Node& each : summary_->nodes) {
      left_out += !each.schema && each.literals == 0 ? 1 : 0;
    }
    const std::string groups =
        left_out == 0 ? ""
                      : fmt::format("{} that are the subject of {} of the triples, and ",
                                    counted(left_out, "group"), percent(triples, totals.triples));
    diagram_.notes.push_back(
        fmt::format("Left out: {}rare properties and links. --top N draws more boxes, and the "
                    "explorer (-o FILE.html) goes further.",
                    groups));
  }

  const Summary* summary_;
  const Description* description_;
  PictureOptions options_;
  Names names_;
  Selection selection_;
  /// By box, and then by property.
  std::vector<std::map<Index, PropertyUsage>> uses_;
  /// How many boxes have each property.
  std::map<Index, int> sharers_;
  Diagram diagram_;
};

}  // namespace

Diagram draw_schema(const Presentation& presentation, const Summary& overview,
                    const Description& description) {
  return SchemaDrawing{presentation, overview, description}.draw();
}

}  // namespace rdfsum
