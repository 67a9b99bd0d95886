#include "read/bytes/sniff.hpp"

#include "support/reading.hpp"

namespace rdfsum::test {

TEST_CASE("a version begins Turtle") {
  CHECK(sniff("VERSION \"1.2\"\n") == Content::statements);
  CHECK(sniff("# note\n@version '1.2' .") == Content::statements);
  CHECK(sniff("version 3 of the data\n") == Content::other_text);
}

TEST_CASE("an empty array or object is JSON if its file's name says so") {
  for (const char* const text : {"[]", " [ ]\n", "{}", "{ }\n{\"@id\": \"x:a\"}"}) {
    CHECK(sniff(text, "a.jsonld.gz") == Content::json);
    CHECK(sniff(text, "a.trig") != Content::json);
  }
  CHECK(sniff("[] a <x:C> .", "a.jsonld") == Content::statements);
}

TEST_CASE("Turtle is not taken for XML or OWL") {
  CHECK(triples_in("a", "<a> <b> \"<rdf:RDF xmlns:rdf='x:'>\" .").size() == 1);
  CHECK(sniff("<a> <b> <c?d='e'> .") == Content::other_text);
  CHECK(sniff("Prefix: <x:>") != Content::owl_manchester);
}

TEST_CASE("OWL's other syntaxes and saved web pages are refused by name") {
  const std::vector<std::array<std::string, 3>> cases{
      {"Prefix(:=<x:>)\nOntology()", "functional syntax", "robot convert"},
      {"# note\nPrefix (owl:=<x:>)", "functional syntax", "robot convert"},
      {"Prefix: : <x:>\nOntology: <x:o>", "Manchester syntax", "robot convert"},
      {"Ontology: <x:o>\nClass: A", "Manchester syntax", "robot convert"},
      {"From: <Saved by Blink>\r\nMIME-Version: 1.0\r\nContent-Type: multipart/related;\r\n",
       "web archive", "Save Link As"},
      {"bplist00\xD1\1\2_\x10\x0FWebMainResource", "web archive", "Save Link As"}};
  for (const auto& [text, what, how] : cases) {
    CHECK(refusal_of("a.owl", text, skipping()) == has(what));
    CHECK(refusal_of("a", text) == has(how));
  }
}

}  // namespace rdfsum::test
