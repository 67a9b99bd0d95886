#include "rdf/syntax_error.hpp"
#include "read/xml/xml_controls.hpp"
#include "support/reading.hpp"

namespace rdfsum::test {
namespace {

using namespace std::string_literals;

MemoryGraph repaired(const std::string& text) { return read_as("a.rdf", text, {.repair = true}); }

std::int64_t count(const MemoryGraph& graph, std::string_view kind) {
  return graph.report().repairs.at(std::string{kind}).count;
}

}  // namespace

TEST_CASE("repair percent-encodes the IRIs of RDF/XML, and counts its languages with _") {
  const MemoryGraph graph = repaired(
      rdfxml("<rdf:Description xml:base='x:/a b/' rdf:about='c' xmlns:e='x:{'>"
             "<e:p rdf:datatype='x:|'>1</e:p><p xml:lang='en_GB'>a b</p></rdf:Description>"));
  CHECK(triples_of(graph) ==
        triples_of(turtle("<x:/a%20b/c> <x:%7Bp> '1'^^<x:%7C> ; :p 'a b'@en-gb .")));
  CHECK(count(graph, repair::iri_characters) == 3);
  CHECK(count(graph, repair::language) == 1);
}

TEST_CASE("repair declares the well-known prefixes of RDF/XML, and no others") {
  const std::string text = "<rdf:RDF><owl:Class rdf:about='x:c' rdfs:label='C'/></rdf:RDF>";
  CHECK(refusal_of("a.rdf", text) == has(repair_helps));
  CHECK(triples_of(repaired(text)) == triples_of(turtle("<x:c> a owl:Class ; rdfs:label 'C' .")));
  CHECK(count(repaired(text), repair::undeclared_prefix) == 3);
  CHECK(refusal_of("a.rdf", rdfxml("<zz:C/>"), {.repair = true}) == has("'zz:' is not declared"));
}

TEST_CASE("repair keeps a control character of XML in its literal") {
  const std::vector<std::pair<std::string, std::string>> cases{
      {"><p>a\fb</p>", R"("a\fb")"},
      {"><p>&#12;</p>", R"("\f")"},
      {"><p>\0</p>"s, R"("\u0000")"},
      {"><p><![CDATA[\x1D]]]></p>", R"("\u001D]")"},
      {"rdf:value='&#x1F;'>", R"("\u001F")"}};
  for (const auto& [rest, literal] : cases) {
    const std::string text = rdfxml("<rdf:Description " + rest + "</rdf:Description>");
    CHECK(refusal_of("a.rdf", text, skipping()) == has(repair_helps));
    const MemoryGraph graph = repaired(text);
    CHECK(triples_of(graph).begin()->at(2) == literal);
    CHECK(count(graph, repair::control_character) == 1);
    CHECK(graph.report().repairs.begin()->second.first == has("a.rdf:2"));
  }
}

TEST_CASE("repair changes nothing in valid RDF/XML") {
  const std::string text = rdfxml(
      "<C rdf:about='x:s' xmlns:unused='x: ' "
      "rdf:value='\uFDD0'><p>\uFDD0A&#xFDD0;B&#9;&amp;#12;</p>"
      "<p><![CDATA[&#12;<!--]]>&#64976;C</p><p rdf:parseType='Literal'><!--&#1;\uFDD0--><?a "
      "&#1;?></p></C>");
  CHECK(triples_of(repaired(text)) == triples_in("a.rdf", text));
  CHECK(repaired(text).report().repairs.empty());
}

TEST_CASE("control characters pass through XML wherever the pieces end") {
  const std::string text = repeat("a\f&#1;<![CDATA[&#1;\uFDD0]]>&#x2;<!-->&#1;-->", 3);
  for (std::size_t size = 1; size < text.size(); ++size) {
    XmlControls controls;
    std::string hidden;
    for (std::size_t at = 0; at < text.size(); at += size) {
      hidden += controls.hide(text.substr(at, size), at + size >= text.size());
    }
    // A parser hands on whole characters.
    std::string restored;
    for (std::string_view rest = hidden; !rest.empty();) {
      const std::string_view character = rest.substr(0, rest.front() == '\xEF' ? 3 : 1);
      REQUIRE_FALSE(begins_with_control(character));
      controls.restore(character, restored);
      rest.remove_prefix(character.size());
    }
    REQUIRE(restored == repeat("a\f\1<![CDATA[&#1;\uFDD0]]>\2<!-->&#1;-->", 3));
  }
}

}  // namespace rdfsum::test
