#include <fmt/core.h>

#include "base/text.hpp"
#include "read/turtle/reader.hpp"
#include "support/reading.hpp"

namespace rdfsum::test {
namespace {

/// The triples in their order and with their own labels, and all that was counted; or the error.
std::string read_in_pieces(std::string_view text, ReadOptions options, std::size_t size) {
  options.jobs = 3;
  std::string result;
  const BatchSink sink = [&](const Batch& batch) {
    for (const Batch::Triple& triple : batch.triples()) {
      for (const Batch::Index term : triple) result.append(batch.term(term)).push_back(' ');
    }
  };
  TextSource source{"a", text};
  ReadReport report;
  std::string error = error_of([&] {
    turtle::read_in_pieces({source, Scope{1}, "http://a/", options, report, sink}, 0, size);
  });
  if (error != "no error") return error;
  for (const auto& [kind, met] : report.repairs) result += met.first + std::to_string(met.count);
  for (const auto& [prefix, iri] : report.prefixes) result += prefix + iri;
  return result + joined(report.first_skipped) +
         fmt::format(" {} {}", report.skipped, report.in_named_graphs);
}

}  // namespace

TEST_CASE("Turtle reads the same wherever many lines are cut into pieces", "[threads]") {
  const std::vector<std::string> statements{
      ":a :p :b .\n",
      ":a :p [ :q ( 1 _:b ) ] ;\n :q <r> .\r\n",
      "_:b :p [] .\n",
      ":a :p '''looks like an end .\n:fake :p 1 .\n}\n''' .\n",
      ":a # a comment's end .\n :p 1 .\n",
      "<< :a :p :b >> :q 1 {| :r 2 |}\n.\n",
      ":a :p 1 . :a :p\n2 .\n",
      ":a :p <x y>, 'a'@en_GB .\n",
      ":a :p ? ;\n :q 'x' .\n",
      ":a :p \"open .\n"};
  const std::vector<std::string> changes{"@prefix : <y:> .\n", "@prefix : <x:> .\n", "BASE <b/>\n",
                                         ":g {\n:a :p 1 .\n:a :p 2 .\n:a :p 3 .\n}\n"};
  ReadOptions lenient = skipping();
  lenient.repair = true;
  for (unsigned seed = 0; seed < 40; ++seed) {
    RandomGraphs random{seed};
    std::string text = "@prefix : <x:> .\n";
    const std::size_t kinds = statements.size() - (seed % 2 == 0 ? 3 : 0);
    for (int i = 0; i < 60; ++i) {
      text += random.below(12) == 0 ? changes[random.below(changes.size())]
                                    : statements[random.below(kinds)];
    }
    for (const ReadOptions& options : {ReadOptions{}, lenient}) {
      const std::string whole = read_in_pieces(text, options, 1U << 20U);
      CHECK_FALSE(whole == has("fake> "));
      for (const std::size_t size : {20U + seed, 64U + seed, 200U}) {
        CHECK(read_in_pieces(text, options, size) == whole);
      }
    }
  }
}

TEST_CASE("a statement or a line of any length streams, and keeps its places") {
  std::string objects;
  for (int i = 0; i < 90'000; ++i) objects += fmt::format(":object{}, ", i);
  CHECK(turtle(":a :p " + objects + "1 .").triples().size() == 90'001);
  CHECK(refusal_of("a.ttl", with_prefixes(":a :p " + objects + "? .")) ==
        has(fmt::format("a.ttl:2:{}: ", objects.size() + 7)));
  CHECK(
      triples_in("a.ttl", with_prefixes(":a :p " + objects + "? . :a :p 1 ."), skipping()).size() ==
      1);

  const std::string text(700'000, 'x');
  CHECK(turtle("# " + text + "\n:" + text + " :p '" + text + "' .").triples().at(0) ==
        TextTriple{ex(text), ex("p"), "\"" + text + "\""});
}

}  // namespace rdfsum::test
