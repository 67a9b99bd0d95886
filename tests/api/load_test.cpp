#include <fmt/core.h>

#include "support/catch.hpp"
#include "support/scratch.hpp"

namespace rdfsum::test {

TEST_CASE("a load splits the distinct triples into data, type and schema") {
  Scratch scratch;
  const LoadReport report = scratch.load(
      "d", ":a :p 'x', 'x'^^xsd:string, :b ; a :C . :C rdfs:subClassOf :D . :p rdfs:range :D .");
  CHECK(report.repeats() == 1);
  CHECK(
      scratch.value(
          R"(SELECT (SELECT count(*) FROM rdf_d.data_triples), (SELECT count(*) FROM rdf_d.type_triples),
                                (SELECT count(*) FROM rdf_d.schema_triples), (SELECT count(*) FROM rdf_d.triples))") ==
      "2|1|2|5");
  CHECK(scratch.value("SELECT count(*) = count(DISTINCT term) AND count(*) = count(DISTINCT id) "
                      "FROM rdf_d.dictionary") == "t");
  CHECK(scratch.rows("SELECT object FROM rdf_d.triples_text WHERE predicate = '" + ex("p") +
                     "' ORDER BY 1") == Strings{"\"x\"", ex("b")});
}

TEST_CASE("look-ups by any column of the triples, and by term, are indexed", "[threads]") {
  Scratch scratch;
  std::string text;
  for (int i = 0; i < 60'000; ++i) text += fmt::format(":s{0} :p{1} {0} ; a :C{1} .\n", i, i % 900);
  scratch.load("d", text);
  for (const char* const lookup :
       {"data_triples WHERE s = 77", "data_triples WHERE p = 7", "data_triples WHERE o = -7",
        "type_triples WHERE s = 77", "type_triples WHERE o = 8", "dictionary WHERE id = 7",
        "dictionary WHERE term = '<x:y>'"}) {
    CHECK(scratch.value(fmt::format("EXPLAIN (FORMAT JSON) SELECT * FROM rdf_d.{}", lookup)) ==
          has("Index"));
  }
}

TEST_CASE("a dump loads as the same graph, whatever its terms hold") {
  const Scratch scratch;
  const std::string text =
      R"(:a :p "nul\u0000 del\u007F \\N \t\r\n\" é😀"@EN-gb, "", _:x, <http://example.org/a\u0060b> . _:x :q [] .
                              :a :long ")" +
      repeat("0123456789", 1'000'000) + "\" .";
  scratch.load("first", text);
  CHECK(isomorphic(scratch.dump("first"), triples_of(turtle(text))));
  load(scratch.database, "second", {scratch.folder.write("dump.nt", scratch.dump_text("first"))});
  CHECK(isomorphic(scratch.dump("second"), scratch.dump("first")));
}

TEST_CASE("a syntax error names file and line, and stores nothing") {
  Scratch scratch;
  scratch.load("d", ":old :p :o .");
  const std::string good = scratch.folder.write("good.nt", "<x:a> <x:p> <x:b> .\n");
  const std::string bad =
      scratch.folder.write("bad.nt", "<x:a> <x:p> <x:c> .\n\"no\" <x:p> <x:d> .\n");
  for (const char* const name : {"d", "fresh"}) {
    CHECK(error_of([&] { load(scratch.database, name, {good, bad}, {}, true); }) ==
          has("bad.nt:2:1: a literal cannot be a subject"));
  }
  CHECK(scratch.rows("SELECT nspname FROM pg_namespace WHERE nspname LIKE 'rdf%'") ==
        Strings{"rdf_d"});
  CHECK(scratch.dump("d") == Triples{{ex("old"), ex("p"), ex("o")}});
}

TEST_CASE("a dataset is replaced only on request, and its summaries go with it") {
  Scratch scratch;
  scratch.load("d", ":old :p :o .");
  summarize(scratch.database, "d", {{}});
  CHECK(error_of([&] { scratch.load("d", ":new :p :o ."); }) == has("--replace"));
  CHECK(scratch.load("d", ":new :p :o .", true).replaced);
  CHECK(scratch.dump("d") == Triples{{ex("new"), ex("p"), ex("o")}});
  CHECK(scratch.rows("SELECT * FROM rdf_d.summaries").empty());
}

TEST_CASE("files are loaded again only when they have changed") {
  Scratch scratch;
  const std::string file = scratch.folder.write("d.nt", "<x:a> <x:p> <x:b> .\n");
  const auto reloads = [&](const std::string& path) {
    return load_if_changed(scratch.database, "d", {path}).has_value();
  };
  CHECK(reloads(file));
  CHECK_FALSE(reloads(file));

  const auto modified = fs::last_write_time(file);
  scratch.folder.write("d.nt", "<x:a> <x:p> <x:c> .\n");
  fs::last_write_time(file, modified);
  CHECK(reloads(file));

  CHECK(error_of([&] { reloads(scratch.folder.write("other/d.nt", "")); }) ==
        has("came from " + file));
  scratch.rows("DELETE FROM rdf_d.triples");
  CHECK(error_of([&] { reloads(file); }) == has("was edited"));
}

TEST_CASE("an empty file gives an empty dataset with empty summaries") {
  Scratch scratch;
  load(scratch.database, "d", {scratch.folder.write("empty.nt", "")});
  summarize(scratch.database, "d", {{}, {parse_kind("fb"), true}});
  CHECK(scratch.rows("SELECT nodes, edges FROM rdf_d.summaries") == Strings{"0|0", "0|0"});
}

TEST_CASE("a large dump, joined by rdfsum, is that of the server's join") {
  Scratch scratch;
  std::string text;
  for (int i = 0; i < 30'000; ++i) {
    text += fmt::format(":s{} :p 'v{}', [], :s{} .\n", i, i % 999, i / 2);
  }
  scratch.load("d", text);
  const Triples joined_here = scratch.dump("d");
  CHECK(joined_here.size() == 90'000);
  scratch.database.memory = 1;
  CHECK((joined_here == scratch.dump("d")));
}

}  // namespace rdfsum::test
