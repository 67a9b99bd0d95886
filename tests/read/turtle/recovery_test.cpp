#include "support/reading.hpp"
#include "support/scratch.hpp"

namespace rdfsum::test {

TEST_CASE("a bad statement is skipped whole, and its neighbours stay") {
  const std::string bad =
      GENERATE(":b :p 1 ; :q [ :r 2 ; ? ] ; :s 3.5 .", ":b :p ? ; :q 'x. :fake :p 1 .' .",
               ":b ? '''x .\n:fake :p 1 .\n''' .", ":b :p \"bad \\q escape . :fake :p 1 . \" .",
               ":b :p \"raw break .\n:fake :p 1 .\nends here\"@en .", ":b :p \"never closed .",
               ":b :p \"5\" tall\" .", ":b :p :O'Neil .", ":b :p <x:a. b> .", ":b :p <x:open .",
               ":b nope:p 1 ; # not the end . \n :q 2 .", ":b :p { :fake :p 1 . } .", ":b :p { .",
               ":b :p ( 1 2 .", "<< :b :p >> :q 1 .", ":b :p 1 {| :q ? |} .", ":b :p '\xFF' .",
               ":b :p .", ".");
  INFO(bad);
  const std::string around = ":a :p \"a\" .\n" + bad + "\n:c :p \"c\", '' .\n";
  for (const std::string& text : {around, ":g {\n" + around + "}"}) {
    if (bad == ":b :p { ." && text != around) continue;
    const MemoryGraph graph = read_as("a.trig", with_prefixes(text), skipping());
    CHECK(triples_of(graph) == triples_of(turtle(":a :p 'a' . :c :p 'c', '' .")));
    CHECK(graph.report().skipped == 1);
  }
}

TEST_CASE("skipping stops at a graph's end and at a directive") {
  const auto kept = [](std::string_view text) {
    ReadOptions options = skipping();
    options.graph = "http://example.org/h";
    return triples_in("a.trig", with_prefixes(text), options);
  };
  const Triples one{{ex("c"), ex("p"), ex("d")}};
  CHECK(kept(":g { :a :p ? } :h { :c :p :d }") == one);
  CHECK(kept("'g' {\n:a :p 1 . :a :p 2 .\n}\n:h { :c :p :d }") == one);
  CHECK(kept(":a :p 'no dot'\n@prefix y: <http://example.org/> .\ny:h { y:c y:p y:d }") == one);
  CHECK(kept("PREFIX y <x:>\n:h { :c :p :d }") == one);
  CHECK(kept("@prefix y: <x:>\n:h { :c :p :d }") == one);
  CHECK(kept(":h { :c :p :d . :c :p") == one);
}

TEST_CASE("a skipped declaration leaves no older meaning behind") {
  CHECK(triples_in("a.ttl",
                   "@prefix x: <x:> .\nx:a x:p x:b .\n@prefix x: <y: z> .\nx:c x:p x:d .\n",
                   skipping())
            .size() == 1);
}

TEST_CASE("a block that is never closed is refused, and does not swallow the file") {
  CHECK(refusal_of("a.ttl", with_prefixes(":a :p 1 .\n:a ? {\n:b :p 1 .\n"), skipping()) ==
        has("never closed"));
}

TEST_CASE("a graph that is never closed is reported where the file ends") {
  const std::string text = "<x:g> {\n<x:a> <x:p> 1 .\n\n# no more";
  CHECK(refusal_of("a.trig", text) == has("a.trig:4:10: the file is cut short"));
  CHECK(read_as("a.trig", text, skipping()).report().first_skipped.at(0) == has("a.trig:4:10:"));
}

TEST_CASE("valid Turtle without a directive is not torn into lines") {
  const std::string name = GENERATE("a.ttl", "piped");
  for (const std::string text : {"<x:a> <x:p> <x:b> .\n<x:a>\n <x:p> <x:c> .\n", "<a> <b> 1, 2 .\n",
                                 "<x:a> <x:p> \"\"\"\n<x:a> <x:p> <x:fake> .\n\"\"\", 2 .\n"}) {
    const MemoryGraph graph = read_as(name, text, skipping());
    CHECK(graph.triples().size() == 2);
    CHECK(graph.report().skipped == 0);
  }
}

TEST_CASE("a skipped statement leaves no term in the dictionary") {
  Scratch scratch;
  const std::string file =
      scratch.folder.write("a.ttl", with_prefixes(":a :p 1 . :lost :p 2, ? ."));
  load(scratch.database, "d", {file}, skipping());
  CHECK(scratch.value("SELECT count(*) FROM rdf_d.dictionary WHERE term LIKE '%lost%'") == "0");
}

}  // namespace rdfsum::test
