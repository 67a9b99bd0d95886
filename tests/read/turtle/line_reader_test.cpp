#include "support/reading.hpp"

namespace rdfsum::test {
namespace {

using namespace std::string_literals;

std::string object_in(const std::string& spelling) {
  const Triples triples = triples_in("a.nt", "<x:s> <x:p> " + spelling + " .\n");
  REQUIRE(triples.size() == 1);
  return triples.begin()->at(2);
}

}  // namespace

TEST_CASE("terms are spelled canonically") {
  CHECK(object_in(R"("\u00e9\U0001F600\uD83D\uDE00\'\u0041")") == "\"é😀😀'A\"");
  CHECK(object_in("\"\t\x01\x7f\0\\u0000\\u000a\\b\\f\""s) ==
        R"("\t\u0001\u007F\u0000\u0000\n\b\f")");
  CHECK(object_in("\"x\"^^<http://www.w3.org/2001/XMLSchema#string>") == "\"x\"");
  CHECK(object_in("\"x\"@EN-us") == "\"x\"@en-us");
  CHECK(object_in(R"("\n" ^^ <x:\u0074>)") == R"("\n"^^<x:t>)");
  CHECK(object_in(R"(<x:caf\u00E9\u007b>)") == R"(<x:café\u007B>)");
}

TEST_CASE("odd but harmless values are kept as written") {
  for (const char* const term :
       {"<http://a/b#c#d>", "<http://a/100%>", "<http://a/../b>", "\"x\"@zh-classical",
        "\"0000-00-00\"^^<http://www.w3.org/2001/XMLSchema#date>",
        "\"01\"^^<http://www.w3.org/2001/XMLSchema#int>"}) {
    CHECK(object_in(term) == term);
    CHECK(turtle(":s :p "s + term + " .").triples().at(0)[2] == term);
  }
}

TEST_CASE("the line reader agrees with the Turtle reader on random spellings") {
  const std::vector<std::string> pieces{"a",       "long enough for a whole vector",
                                        " ",       "é",
                                        "€",       "😀",
                                        "\\n",     "\\\"",
                                        "\\\\",    "\\u0041",
                                        "\\u0000", "\\U0001F600",
                                        "\t",      "'",
                                        "#",       ".",
                                        "<",       ">",
                                        "^^",      "@",
                                        "_:b"};
  RandomGraphs random{1};
  const auto pick = [&](const std::vector<std::string>& choices) {
    return choices[random.below(choices.size())];
  };
  const auto resource = [&] {
    return random.below(3) == 0 ? "_:" + pick({"b1", "B1", "1", "_", "a.b", "é-"})
                                : "<x:" + pick({"", "/a/rather/long/path/"}) +
                                      pick({"a", "é", "\\u00E9", "%", "#", "~_=?[]"}) + ">";
  };
  std::string text;
  for (int line = 0; line < 40'000; ++line) {
    std::string literal = "\"";
    for (std::size_t n = random.below(6); n > 0; --n) literal += pick(pieces);
    literal += "\"" + pick({"", "@en", "@De-AT", "^^<x:t>",
                            "^^<http://www.w3.org/2001/XMLSchema#string>"});
    text += pick({"", " "}) + resource() + pick({" ", "\t"}) + "<x:p>" + pick({"", "  "}) +
            (random.below(2) == 0 ? literal : resource()) + pick({" .", "\t. # note"}) +
            pick({"\n", "\r\n", "\r", "\n\n"});
  }
  REQUIRE(text.size() > 1U << 20U);
  ReadOptions parallel{Syntax::ntriples};
  parallel.jobs = 4;
  CHECK(MemoryGraph::from_text(text, parallel).triples() ==
        MemoryGraph::from_text(text, {Syntax::turtle}).triples());
}

TEST_CASE("line ends, spacing, comments and byte order marks change nothing") {
  const Triples clean = triples_in("a.nt", "<x:a> <x:p> <x:b> .\n<x:a> <x:p> \"c\" .\n");
  for (const char* const text :
       {"<x:a> <x:p> <x:b> .\r\n<x:a> <x:p> \"c\" .\r\n",
        "<x:a> <x:p> <x:b> .\r<x:a> <x:p> \"c\" .",
        "# note\n\n\t<x:a>\t<x:p><x:b>. # note\n<x:a> <x:p> \"c\".\n# end",
        "\xEF\xBB\xBF<x:a> <x:p> <x:b> .\n\xEF\xBB\xBF<x:a> <x:p> \"c\" .\n"}) {
    CHECK(triples_in("a.nt", text) == clean);
    CHECK(triples_in("a.ttl", text, {Syntax::turtle}) == clean);
  }
}

TEST_CASE("an error deep in a file has its line, its column and its text", "[threads]") {
  const std::string line_end = GENERATE("\n", "\r\n", "\r");
  const std::string text = repeat("<x:subject> <x:property> <x:object> ." + line_end, 71'090) +
                           "<x:é> <x:p> <x:a b> ." + line_end + many_lines(50'000);
  const std::string message = refusal_of("dump.nt", text);
  CHECK(message == has("dump.nt:71091:17: an IRI cannot hold a space"));
  CHECK(message == has("<x:é> <x:p> <x:a b> ."));
  CHECK(message == has("--skip-invalid"));
}

TEST_CASE("each bad line gets its own cause") {
  const std::vector<std::pair<std::string, std::string>> cases{
      {"<x:s> _:p <x:o> .\n", "a property must be an <IRI>"},
      {"<x:s> <x:p> <x:o>\n", "expected '.'"},
      {"<x:s> <x:p> <o> .\n", "relative IRI"},
      {"<x:s> <x:p> \"a\\q\" .\n", "unknown escape"},
      {"<x:s> <x:p> \"\\uD83D\" .\n", "surrogate"},
      {"<x:s> <x:p> \"a\"@1 .\n", "language tag"},
      {"<x:s> <x:p> \"a .\n", "no closing quote"},
      {"<x:s> <x:p> \"caf\xE9\" .\n", "--encoding"},
      {"<x:s> <x:p> \"\xED\xA0\x80\" .\n", "not UTF-8"},
      {"<<( <x:a> <x:b> <x:c> )>> <x:p> <x:o> .\n", "a triple term cannot be a subject"},
      {"<x:s> <x:p> \"cut", "cut short"},
      {"<x:s> <x:p> \"cut\xC3", "cut short"},
      {"<x:s> <x:p>", "cut short"}};
  for (const auto& [line, cause] : cases) {
    const std::string message = refusal_of("a.nt", "<x:a> <x:p> <x:b> .\n" + line);
    CHECK(message == has("a.nt:2:"));
    CHECK(message == has(cause));
  }
}

TEST_CASE("skipped lines are counted, and the first few are shown", "[threads]") {
  const std::string bad = "<x:s> <x:p> 42 .\nnot a triple\n<x:s> <x:p> \"\xFF\" .\n";
  const MemoryGraph graph = read_as("a.nt", bad + many_lines(60'000) + bad + bad, skipping());
  CHECK(graph.triples().size() == 60'000);
  CHECK(graph.report().skipped == 9);
  REQUIRE(graph.report().first_skipped.size() == 5);
  CHECK(graph.report().first_skipped[3] == has("a.nt:60004:"));
}

TEST_CASE("named graphs are merged, or one is picked") {
  const std::string quads =
      "<x:a> <x:p> <x:b> <x:g> .\n<x:a> <x:p> <x:b> _:h .\n<x:a> <x:p> <x:c> .\n";
  const std::string trig =
      "PREFIX x: <x:>\nGRAPH x:g { x:a x:p x:b } _:h { x:a x:p x:b } { x:a x:p x:c }";
  for (const std::string& text : {quads, trig}) {
    const MemoryGraph merged = read_as("a", text);
    CHECK(merged.triples().size() == 2);
    CHECK(merged.report().in_named_graphs == 2);
    CHECK(triples_in("a", text, {std::nullopt, "", "x:g"}) == Triples{{"<x:a>", "<x:p>", "<x:b>"}});
    CHECK(refusal_of("a", text, {std::nullopt, "", "x:typo"}) ==
          has("no statement is in the graph <x:typo>"));
  }
  CHECK(refusal_of("a", quads, {Syntax::ntriples}) == has("expected '.'"));
}

TEST_CASE("a term over 64 MB is refused with the limit", "[heavy]") {
  const std::string huge = repeat(std::string(1U << 20U, 'x'), 67);
  CHECK(refusal_of("a.nt", "<x:s> <x:p> \"" + huge + "\" .\n", skipping()) ==
        has("limit of 64 MB"));
  CHECK(refusal_of("a.ttl", with_prefixes(":s :p '''" + huge + "''' .")) == has("limit of 64 MB"));
  CHECK(refusal_of("a.rdf", rdfxml("<C><p>" + huge + "</p></C>")) == has("limit of 64 MB"));
}

}  // namespace rdfsum::test
