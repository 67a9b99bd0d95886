#include "support/reading.hpp"

namespace rdfsum::test {
namespace {

std::string refusal(std::string_view text) { return refusal_of("a.ttl", with_prefixes(text)); }

}  // namespace

TEST_CASE("written and anonymous blank nodes are all different") {
  CHECK(turtle(
            "_:b1 :p 1 . _:B1 :p 1 . _:genid1 :p 1 . [] :p 1 . _:wb1 :p 1 . _:b2 :p 1 . [ :p 1 ] .")
            .triples()
            .size() == 7);
  CHECK(turtle("_:b1 :p 'x'@en._:b1 :p 'x'@en._:b1 :p 1._:b1 :p 1 .").triples().size() == 2);
  CHECK(turtle(":a_:b1 :p '_:b1', <x:_:b1> . # _:b1").triples() ==
        std::vector<TextTriple>{{ex("a_:b1"), ex("p"), "\"_:b1\""},
                                {ex("a_:b1"), ex("p"), "<x:_:b1>"}});
}

TEST_CASE(
    "a file that turns into Turtle after many lines is read whole, with the same blank nodes") {
  const std::string text = "_:b1 <x:p> <x:o> .\n" + many_lines(100'000) +
                           "@prefix x: <x:> .\n_:b1 x:p x:o, x:more .\n" +
                           many_lines(100'000, 100'000);
  CHECK(triples_in("a.nt", text).size() == 200'002);
  CHECK(refusal_of("a.nt", text + "x:a y:b x:c .\n") == has("a.nt:200004:"));
}

TEST_CASE("long strings, surrogate pairs and NUL survive Turtle") {
  using namespace std::string_literals;
  CHECK(turtle(":s :p \"\"\"a\n\"b\"\\n\"\" \\uD83D\\uDE00\0\\u0000\"\"\" ."s).triples().at(0)[2] ==
        R"("a\n\"b\"\n\"\" 😀\u0000\u0000")");
}

TEST_CASE("a number keeps its datatype right before the final dot") {
  CHECK(turtle(":s :p 1. :s :p -2.5. :s :p 3.e1.").triples() ==
        turtle(":s :p 1 , -2.5 , '3.e1'^^xsd:double .").triples());
}

TEST_CASE("of two dots after a name, the first is its own") {
  CHECK(turtle(":s :p :Inc.. :s :p _:b.. ").triples().at(0)[2] == ex("Inc."));
}

TEST_CASE("relative IRIs resolve against the base") {
  CHECK(triples_in("a.ttl", "<../s> <#p> <> .", {std::nullopt, "http://a/b/c/d?q"}) ==
        Triples{{"<http://a/b/s>", "<http://a/b/c/d?q#p>", "<http://a/b/c/d?q>"}});
  CHECK(triples_in("é t.ttl", "<> <x:p> 1 .").begin()->at(0) == has("/%C3%A9%20t.ttl>"));
  CHECK(error_of([] { turtle("<s> :p 1 ."); }) == has("--base"));
}

TEST_CASE("a Turtle error has its line, column, cause and text") {
  CHECK(refusal(":a :p :b .\n:a :p ? .\n:c :p :d .") == has("a.ttl:3:7: "));
  CHECK(refusal(":a :p :b .\n:a :p ? .\n:c :p :d .") == has("| :a :p ? ."));
  CHECK(refusal("\n:a nope:p :b .\n") == has("a.ttl:3:"));
  CHECK(refusal(":a nope:p :b .") == has("the prefix 'nope:' is not declared"));
  CHECK(refusal(":a :p 'caf\xE9' .") == has("--encoding"));
  CHECK(refusal(":a :p '\\uD83D' .") == has("surrogate"));
  CHECK(refusal(":a ; :b .") ==
        has("expected a property: an <IRI>, a prefixed name or 'a', and found ';'"));
  for (const char* const cut :
       {":a", ":a :p", ":a :p :b", ":a :p :b ;", ":a :p '''x", ":a :p [ :q 1", ":a :p ( 1",
        ":g { :a :p :b .", "@prefix x: <x:>"}) {
    INFO(cut);
    CHECK(refusal(cut) == has("cut short"));
  }
}

TEST_CASE("Turtle nests 1,000 levels and no more") {
  const auto nested = [](std::size_t levels) {
    return ":a :p " + repeat("[ :p ", levels) + "1" + repeat(" ]", levels) + " .";
  };
  CHECK(turtle(nested(1000)).triples().size() == 1001);
  CHECK(refusal(nested(200'000)) == has("limit of 1,000"));
  CHECK(refusal(":a :p " + repeat("(", 200'000)) == has("limit of 1,000"));
}

TEST_CASE("TriG has each form of block that its grammar gives") {
  const std::vector<std::pair<std::string, std::size_t>> cases{
      {"{}", 0},
      {":g {}", 0},
      {"{ :s :p :o }", 1},
      {"{ :s :p :o . }", 1},
      {":g{:s :p 2.:s :p 1}", 2},
      {"<x:g> { :s :p :o ; }", 1},
      {"GRAPH :g { :s :p :o }", 1},
      {"graph <x:g> { :s :p :o }", 1},
      {"GRAPH [] { :s :p :o }", 1},
      {"[] { :s :p :o }", 1},
      {"GRAPH _:g { _:g :p :o }", 1},
      {":s :p 1 . :g { :s :p 2 } :s :p 3 .", 3},
      {"{ [ :p :o ] }", 1},
      {"{ [ :p :o ] :q 1 . [] :p 2 }", 3},
      {"[ :p :o ] . { :s :p 1 }", 2},
      {"{ ( 1 ) :p :o }", 3},
      {"( 1 ) :p :o .", 3},
      {":g { _:b :p 1 } :h { _:b :p 1 }", 1},
      {"{ :s :p 1.5 } { :s :p true } { :s :p 'x'@en } { :s :p _:b}", 4},
      {"prefix y: <y:> BASE <http://a/> y:g { <s> y:p :o }", 1},
      {"PREFIX graph: <y:> graph:s :p :o . graph:g { :s :p 1 }", 2}};
  for (const auto& [text, triples] : cases) {
    INFO(text);
    std::size_t found = 99;
    CHECK(error_of([&, trig = text] {
            found = triples_in("a.trig", with_prefixes(trig)).size();
          }) == "no error");
    CHECK(found == triples);
  }
}

TEST_CASE("TriG refuses what its grammar lacks") {
  for (const char* const text : {"GRAPH { :s :p :o }",
                                 "GRAPH :g :s :p :o .",
                                 "GRAPH :g { :s :p :o } .",
                                 "GRAPH :g :h { :s :p :o }",
                                 "@graph :g { :s :p :o }",
                                 ":g { :h { :s :p :o } }",
                                 "{ @prefix y: <y:> . }",
                                 "{ PREFIX y: <y:> }",
                                 "{ BASE <y:> }",
                                 "'g' { :s :p :o }",
                                 "[ :p 1 ] { :s :p :o }",
                                 "( 1 ) { :s :p :o }",
                                 "() { :s :p :o }",
                                 "GRAPH () { :s :p :o }",
                                 "{ :s :p :o :g }",
                                 ":s :p :o :g .",
                                 "{ :s :p :o .. }",
                                 "{ :s :p }",
                                 "{ :s }",
                                 "{ . }",
                                 "{ :s :p :o :s :p :o }",
                                 "{ ( 1 ) }",
                                 ":g = { :s :p :o }",
                                 ":s :p { :a :b :c } .",
                                 "}"}) {
    INFO(text);
    CHECK(refusal_of("a.trig", with_prefixes(text) + "\n") == has("a.trig:2:"));
  }
}

}  // namespace rdfsum::test
