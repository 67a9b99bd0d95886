#include "rdfsum/output/render.hpp"

#include <fmt/core.h>

#include "base/json.hpp"
#include "output/pictures/diagram.hpp"
#include "support/reading.hpp"

namespace rdfsum::test {
namespace {

Presentation present(const MemoryGraph& graph, const Request& request = {},
                     const PictureOptions& picture = {}) {
  return {{{graph.summarize(request).summary}}, "test", graph.report().prefixes, picture};
}

Diagram diagram_of(const MemoryGraph& graph, const PictureOptions& picture = {},
                   const Request& request = {}) {
  const Presentation presentation = present(graph, request, picture);
  return draw(presentation, presentation.exhibits.front());
}

/// "title size: row count, ..." and "from -label count-> to", with a star on what is implied.
std::set<std::string> contents(const Diagram& diagram) {
  const auto lines = [](const std::vector<Diagram::Line>& all) {
    std::string text;
    for (const auto& line : all) {
      text += fmt::format("{}{}{} {}", text.empty() ? "" : ", ", line.implied ? "*" : "", line.text,
                          line.count);
    }
    return text;
  };
  std::set<std::string> found;
  for (const auto& box : diagram.boxes) {
    found.insert(fmt::format("{} {}: {}", box.title, box.subtitle, lines(box.rows)));
  }
  for (const auto& arrow : diagram.arrows) {
    found.insert(fmt::format("{} -{}-> {}", diagram.boxes[arrow.from].title, lines(arrow.labels),
                             diagram.boxes[arrow.to].title));
  }
  return found;
}

std::string notes(const Diagram& diagram) {
  std::string text;
  for (const std::string& note : diagram.notes) text += note + "\n";
  return text;
}

const char* const library =
    R"(:by rdfs:subPropertyOf :madeBy ; rdfs:domain :Work . :Book rdfs:subClassOf :Work .
  :b1 a :Book ; :title 'x', 'y' ; :by :w . :b2 a :Book ; :title 'z' ; :by :w . :w :name 'n' .)";

/// `count` classes, the i-th with i + 1 instances, and links between them at random.
MemoryGraph classes(std::size_t count, const std::string& shared_type = "") {
  RandomGraphs random{1};
  std::string text;
  for (std::size_t type = 0; type < count; ++type) {
    for (std::size_t i = 0; i <= std::min<std::size_t>(type, 60); ++i) {
      text += fmt::format(":n{0}_{1} a :C{0}{2} ; :p{3} :n{4}_0 .\n", type, i, shared_type,
                          random.below(5), random.below(count));
    }
  }
  return turtle(text);
}

}  // namespace

TEST_CASE("the Turtle and the JSON have the same graph as the N-Triples") {
  for (unsigned seed = 0; seed < 20; ++seed) {
    const Presentation presentation =
        present(turtle(to_ntriples(RandomGraphs{seed, false}.graph())));
    const Triples expected = split_ntriples(render(presentation, Format::ntriples));
    CHECK(triples_of(MemoryGraph::from_text(render(presentation, Format::turtle))) == expected);
    Triples from_json;
    const Json json = Json::parse(render(presentation, Format::json));
    for (const Json& edge : json["edges"]) {
      from_json.insert(TextTriple{edge["subject"], edge["predicate"], edge["object"]});
    }
    CHECK(from_json == expected);
  }
}

TEST_CASE("properties to leaf groups are rows, and those between boxes are arrows") {
  CHECK(contents(diagram_of(turtle(library))) == std::set<std::string>{":Book 2: :title 3",
                                                                       "has :name 1: :name 1",
                                                                       ":Book -:by 2-> has :name"});
  CHECK(notes(diagram_of(turtle(library))) ==
        has("3 triples about classes and properties; --schema"));
}

TEST_CASE(
    "implied edges are set apart, the plain style has every group, and the schema comes on "
    "request") {
  const auto saturated = contents(diagram_of(turtle(library), {}, {{}, true}));
  CHECK(saturated.contains(":Book 2: *a :Work 2, :title 3"));
  CHECK(saturated.contains(":Book -:by 2, *:madeBy 2-> has :name"));
  CHECK(contents(diagram_of(turtle(library), {true})).contains(":Book -:title 3-> :title values"));
  CHECK(contents(diagram_of(turtle(library), {false, true}))
            .contains(":Book -rdfs:subClassOf -> :Work"));
}

TEST_CASE("a big summary shows its heaviest boxes, and says what it leaves out") {
  const MemoryGraph graph = classes(55);
  CHECK(diagram_of(graph).boxes.size() == 40);
  CHECK(notes(diagram_of(graph)) == has("Left out: 15 groups"));
  CHECK(notes(diagram_of(graph)) == has("--top"));
  CHECK(diagram_of(graph, {false, false, 100}).boxes.size() == 55);
  CHECK(diagram_of(graph, {false, false, 100, 100}).boxes.size() < 40);
  const Diagram focused = diagram_of(graph, {false, false, 3, 0, "C1"});
  CHECK(focused.boxes.size() == 3);
  CHECK(focused.boxes[0].title == ":C1");
  CHECK(error_of([&] { diagram_of(graph, {false, false, 3, 0, ":Nope"}); }) ==
        has("its largest classes are :C54"));
}

TEST_CASE("too many groups that share a type share a box") {
  const Diagram diagram = diagram_of(classes(50, ", :Product"));
  REQUIRE(diagram.boxes.size() == 1);
  CHECK(diagram.boxes[0].title + " " + diagram.boxes[0].subtitle == ":Product 1,275 in 50 groups");
}

TEST_CASE("a tangle of hundreds of boxes still gets laid out") {
  CHECK(render(present(classes(400), {}, {false, false, 400}), Format::svg) == has(":C399"));
}

TEST_CASE("pictures come as PNG, PDF and Mermaid too") {
  const Presentation presentation = present(turtle(library));
  CHECK(render(presentation, Format::png).starts_with("\x89PNG"));
  CHECK(render(presentation, Format::pdf).starts_with("%PDF"));
  CHECK(render(presentation, Format::mermaid) == has("box0 -->|\":by · 2\"| box1"));
}

TEST_CASE("markup in a name stays text in every picture") {
  const Presentation presentation =
      present(turtle(R"(:a a '<b>&amp;&x;\\N]; x->y "' ; <x:a&b]> 1 .)"));
  const std::string svg = render(presentation, Format::svg);
  CHECK(svg == has(R"(&lt;b&gt;&amp;amp;&amp;x;\\N]; x&#45;&gt;y)"));
  CHECK(svg == has("a&amp;b]"));
  CHECK(render(presentation, Format::mermaid) == has("#60;b#62;#38;amp#59;"));
}

}  // namespace rdfsum::test
