#include <fmt/core.h>

#include "support/reading.hpp"

namespace rdfsum::test {

TEST_CASE("RDF/XML is read in its declared encoding, with its internal entities") {
  const std::string prolog =
      "<?xml version='1.0' encoding='windows-1252'?>\n<!DOCTYPE rdf:RDF [<!ENTITY ex "
      "'http://example.org/'>]>\n";
  const MemoryGraph graph = read_as(
      "a.owl", rdfxml("<C rdf:about='&ex;a'><p xml:lang='FR'>\x80 caf\xE9</p></C>", prolog));
  CHECK(triples_of(graph) ==
        Triples{{ex("a"), rdf_type, ex("C")}, {ex("a"), ex("p"), "\"€ café\"@fr"}});
  CHECK(graph.report().prefixes.at("") == "http://example.org/");
}

TEST_CASE("xml:lang reaches literals in attributes, and no further than its element") {
  CHECK(
      triples_in(
          "a.rdf",
          rdfxml(
              R"(<rdf:Description xmlns:e="http://example.org/" rdf:about="x:a" e:p="1" xml:lang="fr">
    <p xml:lang="">2</p><p>3</p><p rdf:resource="x:b" e:p="4" xml:lang="de"/><p>5</p></rdf:Description><rdf:Description rdf:about="x:a"><p>6</p></rdf:Description>)")) ==
      triples_of(turtle("<x:a> :p '1'@fr, '2', '3'@fr, <x:b>, '5'@fr, '6' . <x:b> :p '4'@de .")));
}

TEST_CASE("an anonymous RDF/XML node is not a written genid1") {
  CHECK(
      triples_in("a.rdf", rdfxml("<C/><C rdf:nodeID='genid1'/><C rdf:nodeID='genid1'/>")).size() ==
      2);
}

TEST_CASE("reading RDF/XML never opens another file") {
  const Folder folder;
  const std::string secret = "file://" + folder.write("secret.txt", "secret");
  const std::string definitions = "file://" + folder.write("more.dtd", "<!ENTITY e 'secret'>");
  const auto refusal = [](const std::string& doctype) {
    return refusal_of("a.rdf", rdfxml("<C><p>&e;</p></C>", "<!DOCTYPE rdf:RDF " + doctype + ">"));
  };
  CHECK(refusal("[<!ENTITY e SYSTEM '" + secret + "'>]") == has("external entity"));
  CHECK(refusal("[<!ENTITY % more SYSTEM '" + definitions + "'> %more;]") ==
        has("external entity"));
  CHECK(refusal("[<!ENTITY % hide \"<!ENTITY e SYSTEM '" + secret + "'>\"> %hide;]") ==
        has("external entity"));
  CHECK(refusal("SYSTEM '" + definitions + "'") == has("a.rdf:2:"));
}

TEST_CASE("runaway entities and deep nesting in XML meet a limit") {
  std::string entities = "<!ENTITY e0 'laugh'>";
  for (int i = 1; i < 12; ++i) {
    entities += fmt::format("<!ENTITY e{} '{}'>", i, repeat(fmt::format("&e{};", i - 1), 10));
  }
  CHECK(
      refusal_of("a.rdf", rdfxml("<C><p>&e11;</p></C>", "<!DOCTYPE rdf:RDF [" + entities + "]>")) ==
      has("entities expand past the limit"));
  const auto nested = [](std::size_t levels) {
    return rdfxml(repeat("<C><p>", levels) + repeat("</p></C>", levels));
  };
  CHECK(triples_in("a.rdf", nested(1000)).size() == 2000);
  CHECK(refusal_of("a.rdf", nested(100'000)) == has("limit of 1,000"));
}

TEST_CASE("an RDF/XML error has its line and its text") {
  CHECK(refusal_of("a.rdf", rdfxml("<C>\n<p></q></C>")) ==
        has("a.rdf:3:6: invalid XML: mismatched tag\n  | <p></q></C>"));
  CHECK(refusal_of("a.rdf", rdfxml("\n<C rdf:about='x:a' rdf:nodeID='b'/>")) == has("a.rdf:3:"));
  CHECK(refusal_of("a.rdf", rdfxml("<C><p>caf\xE9</p></C>")) == has("--encoding"));
  CHECK(refusal_of("a.rdf", rdfxml("<C/>").substr(0, 100)) == has("cut short"));
}

TEST_CASE("a literal of 10 MB loads from RDF/XML") {
  const std::string text = repeat(std::string(1000, 'x'), 11'000);
  CHECK(triples_in("a.rdf",
                   rdfxml("<rdf:Description rdf:about='x:a'><p>" + text + "</p></rdf:Description>"))
            .begin()
            ->at(2)
            .size() == text.size() + 2);
}

}  // namespace rdfsum::test
