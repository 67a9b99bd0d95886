#include <fmt/core.h>

#include "base/embedded.hpp"
#include "base/json.hpp"
#include "output/graphviz.hpp"
#include "output/writers.hpp"

namespace rdfsum {
namespace {

/// Arrays instead of objects keep the file small; model.js names their fields.
Json describe(const Presentation& presentation, const Exhibit& exhibit) {
  const Summary& summary = exhibit.summary;
  const Diagram diagram = draw(presentation, exhibit);
  const std::string svg = lay_out(diagram, "svg");
  Json json{{"name", summary.name},
            {"saturated", summary.saturated},
            {"typeProperties", summary.typing.type_properties},
            {"stale", exhibit.stale},
            {"svg", svg.substr(svg.find("<svg"))}};
  for (const char* const list : {"boxes", "nodes", "edges", "usage", "examples"}) {
    json[list] = Json::array();
  }
  for (const Diagram::Box& box : diagram.boxes) {
    json["boxes"].push_back(Json::array({box.title, box.nodes}));
  }
  for (const auto& node : summary.nodes) {
    json["nodes"].push_back(
        Json::array({node.term, node.label, node.schema, node.size, node.literals}));
  }
  for (const auto& edge : summary.edges) {
    json["edges"].push_back(Json::array(
        {edge.subject, edge.predicate, edge.object, or_null(edge.triples), edge.implied}));
  }
  for (const auto& usage : summary.usage) {
    json["usage"].push_back(
        Json::array({usage.group, usage.property, usage.incoming, usage.members}));
  }
  for (const auto& [group, members] : exhibit.examples) {
    json["examples"].push_back(Json::array({group, members}));
  }
  return json;
}

/// With no `<` left, nothing in the data can end its script element or begin a comment.
std::string for_script(const Json& json) {
  std::string text;
  for (const char c : to_text(json)) c == '<' ? text += "\\u003c" : text += c;
  return text;
}

std::string_view source(std::string_view name) {
  return embedded_file(fmt::format("src/output/explorer/{}", name));
}

}  // namespace

std::string to_explorer(const Presentation& presentation) {
  Json data{{"dataset", presentation.dataset}, {"summaries", Json::array()}};
  for (const Exhibit& exhibit : presentation.exhibits) {
    data["summaries"].push_back(describe(presentation, exhibit));
  }
  std::string script;
  for (const char* const file :
       {"model.js", "elements.js", "queries.js", "canvas.js", "details.js", "main.js"}) {
    script += source(file);
  }
  return fmt::format(fmt::runtime(source("page.html")), fmt::arg("style", source("style.css")),
                     fmt::arg("data", for_script(data)), fmt::arg("script", script));
}

}  // namespace rdfsum
