#include <numeric>

#include "rdf/syntax_error.hpp"
#include "rdf/term.hpp"
#include "read/hdt/checksums.hpp"
#include "read/read.hpp"
#include "support/hdt_writer.hpp"
#include "support/reading.hpp"

namespace rdfsum::test {
namespace {

using namespace std::string_literals;

HdtFile one_triple() { return HdtFile{{{"x:s", "x:p", "x:o"}}}; }

std::string hdt_of(const Triples& triples, std::size_t order, std::size_t block_size) {
  const auto raw = [](const std::string& term) {
    return unescaped(is_iri(term) ? iri_of(term) : term);
  };
  HdtTriples written;
  for (const auto& [s, p, o] : triples) written.insert({raw(s), raw(p), raw(o)});
  return HdtFile{written, order, block_size}.bytes();
}

std::string refusal(const std::string& bytes) {
  TextSource source{"a.hdt", bytes};
  return error_of([&] { read_source(source, Scope{1}, {}, [](const Batch& /*batch*/) {}); });
}

std::string refusal_with(std::string HdtFile::* part, const std::string& bytes) {
  HdtFile file = one_triple();
  file.*part = bytes;
  return refusal(file.bytes());
}

}  // namespace

TEST_CASE("HDT's checksums have their catalogued check values") {
  CHECK(hdt::crc8("123456789") == 0xF4);
  CHECK(hdt::crc16("123456789") == 0xBB3D);
  CHECK(hdt::crc32c("123456789") == 0xE3069283);
}

TEST_CASE("HDT gives the graph that was written, in any order and block size") {
  for (unsigned seed = 0; seed < 120; ++seed) {
    INFO("seed " << seed);
    RandomGraphs random{seed};
    const Triples graph = random.graph();
    REQUIRE(isomorphic(triples_in("a", hdt_of(graph, 1 + seed % 6, 1 + random.below(20))), graph));
  }
  const Triples several_batches = split_ntriples(many_lines(45'000));
  CHECK(triples_in("a", hdt_of(several_batches, 4, 16)) == several_batches);
}

TEST_CASE("HDT from another writer loads") {
  const auto file = test_data("data/snikmeta.hdt");
  if (!file) return;
  const MemoryGraph graph = MemoryGraph::from_files({*file});
  CHECK(graph.triples().size() == 328);
  CHECK(graph.report().syntaxes == std::set{Syntax::hdt});
}

TEST_CASE("HDT's terms come out in canonical N-Triples") {
  const HdtFile file{{{"x:é", "x:p", "\"a\"b\\n\n\"@EN-gb"},
                      {"x:é", "x:p", "\"\"^^<http://www.w3.org/2001/XMLSchema#string>"},
                      {"x:é", "x:p", "\"1\"^^<x:t>"}}};
  CHECK(triples_in("a", file.bytes()) ==
        triples_of(turtle(R"(<x:é> <x:p> 'a"b\\n\n'@en-gb, '', '1'^^<x:t> .)")));
}

TEST_CASE("an empty HDT is an empty graph, and its header is no part of it") {
  HdtFile file{HdtTriples{}};
  file.header = hdt_control(2, "ntriples", "length=20;") + "<x:s> <x:p> <x:o> .\n";
  CHECK(triples_in("a", file.bytes()).empty());
  file.last_leaves = hdt_block("\1\x80", "\0"s);
  CHECK(triples_in("a", file.bytes()).empty());
}

TEST_CASE("HDT that is cut anywhere, or has any byte changed, is refused") {
  const std::string whole = hdt_of(RandomGraphs{7}.graph(), 1, 4);
  REQUIRE(refusal(whole) == "no error");
  for (std::size_t at = 0; at < whole.size(); ++at) {
    INFO("byte " << at);
    REQUIRE(refusal(whole.substr(0, at)) == has(at < 4 ? "is not HDT" : "cut short"));
    for (const int mask : {0x01, 0x80, 0xFF}) {
      std::string changed = whole;
      changed[at] = static_cast<char>(changed[at] ^ mask);
      REQUIRE(refusal(changed) == has("a.hdt"));
    }
  }
  CHECK(refusal(whole + whole) == has("other data follow"));
}

TEST_CASE("HDT's sizes and ids are not trusted, though their checksums hold") {
  constexpr std::uint64_t huge = std::uint64_t{1} << 50U;
  CHECK(refusal_with(&HdtFile::header, hdt_control(2, "ntriples", "length=99999999999999;")) ==
        has("ends inside its header"));
  for (const std::string& section :
       {hdt_section(huge, 16, {0, 4}, "x:o\0"s), hdt_section(1, 0, {0, 4}, "x:o\0"s),
        hdt_section(1, 16, {huge, 4}, "x:o\0"s), hdt_section(1, 16, {}, "x:o\0"s),
        hdt_section(1, 16, {0, 3}, "x:o"), hdt_section(1, 16, {0, 6}, "x:o\0z\0"s),
        hdt_section(2, 16, {0, 7}, "x:o\0\x84z\0"s)}) {
    CHECK(refusal_with(&HdtFile::objects, section) == has("does not hold the strings"));
  }
  CHECK(refusal_with(&HdtFile::last_leaves, hdt_block("\1" + hdt_number(huge), "")) ==
        has("ends inside its triples"));
  CHECK(refusal_with(&HdtFile::leaves, hdt_block("\1\0"s + hdt_number(huge), "")) ==
        has("do not fit"));
  CHECK(refusal_with(&HdtFile::leaves, hdt_block("\1\x40" + hdt_number(huge << 8U), "")) ==
        has("impossible size"));
  CHECK(refusal_with(&HdtFile::leaves, hdt_block("\1\x41\x81", "123456789")) ==
        has("impossible size"));
  CHECK(refusal_with(&HdtFile::branches, hdt_sequence({})) == has("do not fit"));
  for (const std::uint64_t id : {std::uint64_t{0}, std::uint64_t{2}, ~std::uint64_t{0}}) {
    CHECK(refusal_with(&HdtFile::leaves, hdt_sequence({id})) == has("not in its dictionary"));
  }
}

TEST_CASE("a small HDT whose terms expand without end meets a limit") {
  constexpr std::size_t count = 4000;
  constexpr std::size_t length = 100'000;
  HdtFile file = one_triple();
  const std::string text =
      "_:" + std::string(length, 'a') + '\0' + repeat(hdt_number(length) + "b\0"s, count - 1);
  file.objects = hdt_section(count, count, {0, text.size()}, text);
  std::vector<std::uint64_t> ids(count);
  std::iota(ids.begin(), ids.end(), 1);
  file.leaves = hdt_sequence(ids);
  file.last_leaves = hdt_bitmap(std::vector<std::uint64_t>(count));
  CHECK(refusal(file.bytes()) == has("expand past the limit"));
}

TEST_CASE("other variants of HDT are refused by name") {
  CHECK(refusal_with(&HdtFile::dictionary,
                     hdt_control(3, "<http://purl.org/HDT/hdt#dictionaryFourQuad>")) ==
        has("variant of HDT with <http://purl.org/HDT/hdt#dictionaryFourQuad>"));
  CHECK(refusal_with(&HdtFile::tree, hdt_control(4, "<http://purl.org/HDT/hdt#triplesList>")) ==
        has("triplesList"));
  CHECK(refusal_with(&HdtFile::tree, hdt_control(4, "<http://purl.org/HDT/hdt#triplesBitmap>",
                                                 "order=0;")) == has("unknown order"));
  CHECK(refusal_with(&HdtFile::objects, "\3") == has("hdt2rdf"));
}

TEST_CASE("a bad term in HDT is an error, or is skipped or mended") {
  const auto with = [](const std::array<std::string, 3>& triple) {
    return HdtFile{{{"x:s", "x:p", "x:o"}, triple}}.bytes();
  };
  const std::vector<std::pair<std::array<std::string, 3>, std::string>> cases{
      {{"\"s\"", "x:p", "x:o"}, "a literal cannot be a subject"},
      {{"x:t", "_:p", "x:o"}, "a blank node cannot be a predicate"},
      {{"x:t", "x:p", "\"o"}, "no closing quote"},
      {{"x:t", "x:p", "\"o\"z"}, "text after its closing quote"},
      {{"x:t", "x:p", "\"o\"@1"}, "not a language tag"},
      {{"x:t", "x:p", "\"\xE9\""}, "not UTF-8"},
      {{"x:t", "x:p", "o"}, "--base"},
      {{"x:t", "x:p", "x:a b"}, "--repair"},
      {{"x:t", "x:p", "\"o\"@en_GB"}, "--repair"}};
  for (const auto& [triple, cause] : cases) {
    CHECK(refusal(with(triple)) == has(cause));
    const MemoryGraph rest = read_as("a", with(triple), skipping());
    CHECK(triples_of(rest) == Triples{{"<x:s>", "<x:p>", "<x:o>"}});
    CHECK(rest.report().skipped == 1);
  }
  const MemoryGraph mended =
      read_as("a", HdtFile{{{"x:a b", "x:p", "\"o\"@en_GB"}, {"x:a b", "x:p", "o"}}}.bytes(),
              {.base = "x:/", .repair = true});
  CHECK(triples_of(mended) == triples_of(turtle("<x:a%20b> <x:p> 'o'@en-gb, <x:/o> .")));
  CHECK(mended.report().repairs.at(std::string{repair::iri_characters}).count == 2);
  CHECK(mended.report().repairs.at(std::string{repair::language}).count == 1);
}

TEST_CASE("HDT is read from folders, archives and compression, without its index") {
  const Folder folder;
  folder.write("in/a.hdt", one_triple().bytes());
  folder.write("in/a.hdt.index.v1-1", hdt_control(5, "<http://purl.org/HDT/hdt#indexFoQ>"));
  folder.write("in/b", output_of({"gzip", "-c"}, HdtFile{{{"x:t", "x:p", "x:o"}}}.bytes()));
  const std::string tar = folder.write("t", output_of({"tar", "-cC", folder.path(), "in"}));
  for (const std::string& path : {folder / "in", tar}) {
    const MemoryGraph graph = MemoryGraph::from_files({path});
    CHECK(graph.triples().size() == 2);
    CHECK(graph.report().passed_over.at(0).reason == "an HDT index");
  }
}

TEST_CASE("a flag that cannot apply to HDT is an error") {
  const std::string bytes = one_triple().bytes();
  CHECK(triples_in("a", bytes, {Syntax::hdt}).size() == 1);
  CHECK(refusal_of("a", bytes, {Syntax::turtle}) == has("seems to be HDT, not turtle"));
  CHECK(refusal_of("a", bytes, {Syntax::jsonld}) == has("seems to be HDT, not jsonld"));
  CHECK(refusal_of("a", many_lines(1), {Syntax::hdt}) == has("is not HDT"));
  CHECK(refusal_of("a", bytes, {.encoding = "UTF-16"}) == has("--encoding does not apply"));
  CHECK(refusal_of("a", bytes, {.graph = "x:g"}) == has("no statement is in the graph"));
}

}  // namespace rdfsum::test
