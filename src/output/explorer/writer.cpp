#include <fmt/core.h>

#include <algorithm>
#include <span>

#include "base/embedded.hpp"
#include "base/json.hpp"
#include "base/ranges.hpp"
#include "base/text.hpp"
#include "output/explorer/level.hpp"
#include "output/phrases.hpp"
#include "output/pictures/graphviz.hpp"
#include "output/writers.hpp"

namespace rdfsum {
namespace {

using explorer::Level;
using explorer::Limits;

/// For all summaries together. It leaves room for the page itself under 5 MB.
constexpr std::size_t most_bytes = 4'700'000;

/// Each step about halves the data. Rare properties go sooner than groups and links do.
Limits limits_at(unsigned step) {
  return {.groups = std::size_t{8'192} >> (step / 2),
          .links = std::size_t{60'000} >> (step / 2),
          .properties = std::size_t{512} >> step,
          .classes = std::size_t{4'096} >> step};
}

/// With no `<` left, nothing in the data can end its script element or begin a comment.
std::string for_script(const Json& json) {
  std::string text;
  for (const char c : to_text(json)) c == '<' ? text += "\\u003c" : text += c;
  return text;
}

/// The page draws an overview itself, unless options ask for a certain picture.
bool wants_picture(const Summary& summary, const PictureOptions& options) {
  return !has_sizes(summary.kind) || options.plain || options.schema || options.top ||
         options.min_count > 0 || !options.focus.empty();
}

/// As many as there is room for.
Json write_oddities(const std::vector<Oddity>& oddities, std::size_t room) {
  Json list = Json::array();
  for (const Oddity* const oddity : by_turns(oddities)) {
    Json row = Json::array({oddity->text, oddity->count, oddity->sql});
    const std::size_t size = for_script(row).size();
    if (size > room) continue;
    room -= size;
    list.push_back(std::move(row));
  }
  return list;
}

Json write_description(const Description& description, std::size_t room) {
  const Description::Totals& totals = description.totals;
  const auto& spaces = description.vocabularies;
  Json vocabularies = Json::array();
  for (const auto& space : up_to(room / 4'000, spaces)) {
    vocabularies.push_back(Json::array({shorten(space.iri, 200), shorten(space.prefix, 40),
                                        space.properties, space.classes, space.triples}));
  }
  return Json{{"totals", Json::array({totals.triples, totals.resources, totals.literals,
                                      totals.properties, totals.classes})},
              {"vocabularyCount", spaces.size()},
              {"vocabularies", std::move(vocabularies)},
              {"oddityCount", description.oddities.size()},
              {"oddities", write_oddities(description.oddities, room)}};
}

Names names_of(const Presentation& presentation, const Exhibit& exhibit) {
  Labels labels;
  if (const auto& zoom = exhibit.zoom) labels.insert(zoom->labels.begin(), zoom->labels.end());
  if (const auto& description = exhibit.description) {
    labels.insert(description->labels.begin(), description->labels.end());
  }
  return Names{ShortNames{presentation.prefixes}, std::move(labels)};
}

/// One exhibit, in as much detail as fits into so many bytes.
class Page {
 public:
  Page(const Presentation& presentation, const Exhibit& exhibit, std::size_t room)
      : exhibit_{&exhibit},
        zoom_{exhibit.zoom ? &*exhibit.zoom : nullptr},
        room_{room},
        names_{names_of(presentation, exhibit)} {
    if (wants_picture(exhibit.summary, presentation.picture)) {
      diagram_ = draw(presentation, exhibit);
      svg_ = lay_out(diagram_, "svg");
      svg_.erase(0, svg_.find("<svg"));
      picture_too_large_ = for_script(svg_).size() > room / 2;
    }
    add_levels();
  }

  [[nodiscard]] std::string write() const {
    for (unsigned step = 0;; ++step) {
      const Limits limits = limits_at(step);
      std::string text = for_script(write(limits));
      if (text.size() <= room_ || limits.groups == 0) return text;
    }
  }

 private:
  void add_levels() {
    std::vector<Summary::Index> pinned;
    pinned.reserve(diagram_.boxes.size());
    for (const Diagram::Box& box : diagram_.boxes) pinned.push_back(box.nodes.front());
    if (zoom_ != nullptr) {
      for (const Zoom::Level& level : zoom_->levels) {
        levels_.emplace_back(level.summary, &level.statistics, level.statistics.examples,
                             std::vector<Summary::Index>{});
      }
    } else if (const auto& description = exhibit_->description) {
      levels_.emplace_back(exhibit_->summary, &description->statistics,
                           description->statistics.examples, pinned);
    } else {
      levels_.emplace_back(exhibit_->summary, nullptr, exhibit_->examples, pinned);
    }
  }

  [[nodiscard]] std::size_t stored() const { return zoom_ != nullptr ? zoom_->stored : 0; }

  [[nodiscard]] Json write_picture(const Limits& limits) const {
    const Summary& summary = zoom_ != nullptr ? zoom_->levels[stored()].summary : exhibit_->summary;
    Json boxes = Json::array();
    for (const Diagram::Box& box : diagram_.boxes) {
      Json places = Json::array();
      for (const Summary::Index drawn : box.nodes) {
        const auto node = find_node(summary, exhibit_->summary.nodes[drawn].term);
        if (const auto place = node ? levels_[stored()].place(*node, limits) : std::nullopt) {
          places.push_back(*place);
        }
      }
      boxes.push_back(Json::array({shorten(box.title, 240), box.nodes.size(), std::move(places)}));
    }
    return Json{{"svg", svg_}, {"boxes", std::move(boxes)}};
  }

  [[nodiscard]] Json write_parents(std::size_t level, const Limits& limits) const {
    Json parents = Json::array();
    const auto& parent_of = zoom_->levels[level].parents;
    for (const Summary::Index node : levels_[level].ranked()) {
      const auto found = parent_of.find(node);
      parents.push_back(found == parent_of.end()
                            ? Json{}
                            : or_null(levels_[level - 1].place(found->second, limits)));
    }
    return parents;
  }

  [[nodiscard]] Json write(const Limits& limits) const {
    // Levels only nest while each has all of its groups.
    const bool nested = std::all_of(levels_.begin(), levels_.end(), [&](const Level& level) {
      return level.ranked().size() <= limits.groups;
    });
    explorer::Terms terms;
    Json levels = Json::array();
    for (std::size_t level = 0; level < levels_.size(); ++level) {
      if (!nested && level != stored()) continue;
      levels.push_back(levels_[level].write(limits, names_, terms));
      if (nested && level > 0) levels.back()["parents"] = write_parents(level, limits);
    }
    const Summary& summary = exhibit_->summary;
    Json json{{"name", summary.name},
              {"overview", has_sizes(summary.kind)},
              {"saturated", summary.saturated},
              {"stale", exhibit_->stale},
              {"typeProperties", summary.typing.type_properties},
              {"edgeCount", summary.edges.size()},
              {"stored", nested ? stored() : 0},
              {"levelCount", levels_.size()},
              {"pictureTooLarge", picture_too_large_}};
    json["terms"] = terms.list();
    json["levels"] = std::move(levels);
    if (!svg_.empty() && !picture_too_large_) json["picture"] = write_picture(limits);
    if (const auto& description = exhibit_->description) {
      json["description"] = write_description(*description, room_ / 12);
    }
    return json;
  }

  const Exhibit* exhibit_;
  const Zoom* zoom_;
  std::size_t room_;
  Names names_;
  Diagram diagram_;
  std::string svg_;
  bool picture_too_large_ = false;
  std::vector<Level> levels_;
};

std::string_view source(std::string_view name) {
  return embedded_file(fmt::format("src/output/explorer/page/{}", name));
}

}  // namespace

std::string to_explorer(const Presentation& presentation) {
  std::string summaries;
  std::size_t left = presentation.exhibits.size();
  for (const Exhibit& exhibit : presentation.exhibits) {
    // What one summary does not need goes to those after it.
    const std::size_t room = (most_bytes - std::min(most_bytes, summaries.size())) / left--;
    append_item(summaries, Page{presentation, exhibit, room}.write(), ",");
  }
  const std::string data =
      fmt::format(R"({{"dataset":{},"withoutExamples":{},"withoutTriples":{},)"
                  R"("withoutMembers":{},"summaries":[{}]}})",
                  for_script(presentation.dataset), presentation.without_examples,
                  presentation.without_triples, presentation.without_members, summaries);
  std::string script;
  for (const char* const file :
       {"elements.js", "model.js", "view.js", "search.js", "queries.js", "layout.js", "arrows.js",
        "canvas.js", "map.js", "picture.js", "details.js", "home.js", "main.js"}) {
    script += source(file);
  }
  return fmt::format(fmt::runtime(source("page.html")), fmt::arg("style", source("style.css")),
                     fmt::arg("data", data), fmt::arg("script", script));
}

}  // namespace rdfsum
