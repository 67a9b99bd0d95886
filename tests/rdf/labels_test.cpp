#include "rdf/names.hpp"
#include "rdfsum/store/change.hpp"
#include "support/catch.hpp"
#include "support/scratch.hpp"

namespace rdfsum::test {
namespace {

std::string label_of(std::string_view text, const std::string& language = "en") {
  LabelChoice choice{language};
  for (const auto& [s, p, o] : triples_of(turtle(text))) choice.offer(s, p, o);
  return choice.labels()[ex("x")];
}

}  // namespace

TEST_CASE("a label goes by language, then by property, and then is always the same") {
  CHECK(label_of(":x rdfs:label 'b'@de, 'c'@en, 'a' .") == "c");
  CHECK(label_of(":x rdfs:label 'b'@de-at, 'c'@en, 'a' .", "de") == "b");
  CHECK(label_of(":x rdfs:label 'a'@de, 'b' .") == "b");
  CHECK(label_of(":x rdfs:label 'a'@fr, 'c'@de, 'b'@de, ' '@en, :iri .") == "b");
  CHECK(label_of(":x <http://purl.org/dc/terms/title> 'a' ; <http://schema.org/name> 'b' .") ==
        "b");
  CHECK(label_of(R"(:P rdfs:label "say \"a\"\n" ; <http://wikiba.se/ontology#qualifier> :x .)") ==
        "say \"a\"\n");
}

TEST_CASE("an opaque name is shown after its label, on one harmless line") {
  const Names names{
      ShortNames{},
      {{ex("P106"), "occupation"}, {ex("hasPart"), "Has part"}, {ex("x"), "a\n\x1b[2J b"}}};
  CHECK(names(ex("P106")) == "occupation (P106)");
  CHECK(names(ex("hasPart")) == "hasPart");
  CHECK(names(ex("x")) == "a \\u001B[2J b (x)");
}

TEST_CASE("the labels relation is there after a load, and follows changes and the language") {
  Scratch scratch;
  const auto labels = [&] { return scratch.rows("SELECT label FROM rdf_d.labels ORDER BY term"); };
  scratch.load("d", ":C rdfs:label 'cat'@en, 'chat'@fr . :a a :C ; :p 1 ; rdfs:label 'no class' .");
  CHECK(labels() == Strings{"cat"});
  add_triples(scratch.database, "d",
              {scratch.folder.write("more.ttl", with_prefixes(R"(:p rdfs:label "';\u0000" .)"))});
  CHECK(labels() == Strings{"cat", R"(';\u0000)"});
  CHECK(scratch.ok({"summarize", "d", "--language", "FR"}) == has("chat (C)"));
  CHECK(labels().front() == "chat");
  CHECK(scratch.run({"summarize", "d", "--language", "fr_"}).status == 2);
}

}  // namespace rdfsum::test
