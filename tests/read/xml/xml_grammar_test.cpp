#include <fmt/core.h>

#include "rdf/vocabularies.hpp"
#include "read/document.hpp"
#include "support/reading.hpp"

namespace rdfsum::test {
namespace {

/// A document about <x:s>, whose third line has these properties.
std::string about_s(std::string_view properties, std::string_view prolog = {}) {
  return rdfxml(fmt::format("<rdf:Description rdf:about='x:s' xmlns:e='http://example.org/'>\n{}\n"
                            "</rdf:Description>",
                            properties),
                prolog);
}

std::string object_in(const std::string& document) {
  const Triples triples = triples_in("a.rdf", document);
  REQUIRE(triples.size() == 1);
  return triples.begin()->at(2);
}

Triples read_in_pieces(const std::string& text, std::size_t piece_size) {
  TextSource source{"a.rdf", text};
  const ReadOptions options;
  ReadReport report;
  Triples triples;
  const BatchSink sink = [&](const Batch& batch) {
    for (const auto& [s, p, o] : batch.triples()) {
      triples.insert(
          {std::string{batch.term(s)}, std::string{batch.term(p)}, std::string{batch.term(o)}});
    }
  };
  read_rdfxml({source, Scope{1}, "", options, report, sink}, piece_size);
  return triples;
}

}  // namespace

TEST_CASE("the forms of early RDF/XML give the triples that they always gave") {
  const auto read = [](const std::string& nodes) { return triples_in("a.rdf", rdfxml(nodes)); };
  CHECK(read("<rdf:Description about='x:a' value='v'/>") ==
        Triples{{"<x:a>", rdf_term("value"), "\"v\""}});
  CHECK(refusal_of("a.rdf", rdfxml("<C colour='red'/>")) == has("'colour' has no namespace"));
  CHECK(refusal_of("a.rdf", rdfxml("<C rdf:bagID='b'/>")) == has("cannot have rdf:bagID"));

  std::set<std::string> objects;
  for (const auto& triple :
       read("<rdf:Description rdf:about='x:a'><p rdf:parseType='daml:collection'>"
            "<rdf:Description rdf:about='x:b'/></p></rdf:Description>")) {
    if (!triple[2].starts_with('_')) objects.insert(triple[2]);
  }
  CHECK(objects == std::set<std::string>{"<x:b>", "<http://www.daml.org/2001/03/daml+oil#List>",
                                         "<http://www.daml.org/2001/03/daml+oil#nil>"});
}

TEST_CASE("RDF/XML keeps its languages, spaces and IRIs as written") {
  const std::string name =
      GENERATE("language-later", "attribute-spaces", "base-with-query", "dots-in-absolute-iri");
  const std::string stem = project_file("tests/cases/files/" + name);
  CHECK(triples_of(MemoryGraph::from_files({stem + ".rdf"})) ==
        split_ntriples(read_file(stem + ".expected")));
}

TEST_CASE("RDF/XML reads the same wherever its pieces end") {
  const std::string document = about_s(
      "<p>plain</p><p xml:lang='de'>ä\r\n<![CDATA[<]]]>&#x1F600;<!-- -->b</p><q>after</q>&more;\r\n"
      "<rdf:li xml:base='http://b/c?d' rdf:ID='i' rdf:resource='#e' e:p=' 1\r\n 2'/>"
      "<p rdf:parseType='Collection'><C rdf:about='x:1'/><C rdf:nodeID='n'/></p>"
      "<p rdf:parseType='Resource'><q><C rdf:about='x:2'><p/><q/></C></q></p>"
      "<r rdf:parseType='Literal'><b>c</b></r>",
      "<?xml version='1.0'?><!DOCTYPE rdf:RDF [<!ATTLIST r xml:lang CDATA 'it'>"
      "<!ENTITY more \"<q xml:lang='fr'>un</q><r>due</r>\">]>");
  const Triples whole = read_in_pieces(document, document.size());
  CHECK(isomorphic(whole, triples_of(turtle(R"(
    <x:s> :p 'plain', 'ä\n<]😀b'@de, (<x:1> _:n), [:q <x:2>] ; :q 'after', 'un'@fr ;
      :r 'due'@it, '<b xmlns="http://example.org/">c</b>'^^rdf:XMLLiteral ; rdf:_1 <http://b/c?d#e> .
    <http://b/c?d#e> :p ' 1  2' . <x:1> a :C . _:n a :C . <x:2> a :C ; :p '' ; :q '' .
    <http://b/c?d#i> a rdf:Statement ;
      rdf:subject <x:s> ; rdf:predicate rdf:_1 ; rdf:object <http://b/c?d#e> .)"))));
  const std::string faulty = about_s("<p>1\n2</p>\n<p\n/><rdf:Description/>");
  for (std::size_t size = 1; size < document.size(); ++size) {
    INFO("pieces of " << size);
    REQUIRE(read_in_pieces(document, size) == whole);
    REQUIRE(error_of([&] { read_in_pieces(faulty, size); }) == has("a.rdf:6: rdf:Description"));
  }
}

TEST_CASE("an RDF/XML attribute that is not in NFC is kept") {
  CHECK(object_in(rdfxml("<rdf:Description rdf:value='e\u0301'/>")) == "\"e\u0301\"");
}

TEST_CASE("spaces around an RDF/XML reference are not part of it") {
  CHECK(object_in(about_s("<p rdf:resource=' x:o\n'> </p>")) == "<x:o>");
}

TEST_CASE("an XML literal is in exclusive canonical form") {
  CHECK(
      object_in(about_s("<p rdf:parseType='Literal'><!--a<b--><?go  on?>"
                        "<b xmlns:z='x:1' xmlns:a='x:2' a:a='' z:z=' \"&#9;  ' xml:lang='EN' c=''>"
                        "<z:i/><u xmlns=''>&#13;></u></b></p>")) ==
      R"("<!--a<b--><?go on?><b xmlns=\"http://example.org/\" xmlns:a=\"x:2\" xmlns:z=\"x:1\" )"
      R"(c=\"\" xml:lang=\"EN\" z:z=\" &quot;&#x9;  \" a:a=\"\"><z:i></z:i>)"
      R"(<u xmlns=\"\">&#xD;&gt;</u></b>"^^<http://www.w3.org/1999/02/22-rdf-syntax-ns#XMLLiteral>)");
}

TEST_CASE("what has no place in the RDF/XML grammar is refused, not dropped") {
  const std::vector<std::pair<std::string, std::string>> cases{
      {"<p rdf:resource='x:o'>A</p>", "both rdf:resource and text"},
      {"<p rdf:nodeID='o'>A</p>", "both rdf:nodeID and text"},
      {"<p>A<C/></p>", "both text and the element 'C'"},
      {"<p><C/>A</p>", "both a node element and text"},
      {"<p e:q='1'><C/></p>", "both property attributes and the element 'C'"},
      {"<p rdf:datatype='x:t'><C/></p>", "both rdf:datatype and the element 'C'"},
      {"<p rdf:datatype='x:t' rdf:resource='x:o'/>", "both rdf:datatype and rdf:resource"},
      {"<p rdf:datatype='x:t' rdf:parseType='Literal'/>", "both rdf:parseType and rdf:datatype"},
      {"<p rdf:about='x:o'><C/></p>", "a property element cannot have rdf:about"},
      {"<p resource='x:a' rdf:resource='x:b'/>", "rdf:resource is given twice"},
      {"A", "expected a property element, found text"},
      {"<p rdf:parseType='Resource'>A</p>", "expected a property element, found text"},
      {"<p rdf:parseType='Collection'>A</p>", "expected a node element, found text"},
      {"<p e:='1'/>", "'e:' is a prefix without a name"},
      {"<p rdf:aboutEach='x:o'/>", "aboutEach"},
      {"<p xmlns='relative'/>", "the namespace of <relativep> is not an absolute IRI"},
      {"<p rdf:parseType='Literal'><z:b/></p>", "the prefix 'z:' is not declared"}};
  for (const auto& [properties, cause] : cases) {
    const std::string message = refusal_of("a.rdf", about_s(properties));
    CHECK(message == has("a.rdf:3: "));
    CHECK(message == has(cause));
  }
}

TEST_CASE("rdf:RDF may name a schema, but has no properties") {
  const auto with = [](std::string_view attributes) {
    return rdfxml("<C/>").insert(std::string_view{"<rdf:RDF "}.size(), attributes);
  };
  CHECK(refusal_of("a.rdf", with("rdf:value='1' ")) ==
        has("cannot have the attribute 'rdf:value'"));
  CHECK(object_in(with("xmlns:i='http://www.w3.org/2001/XMLSchema-instance' "
                       "i:schemaLocation='a b' ")) == ex("C"));
}

TEST_CASE("an entity that only an external DTD could declare is refused wherever it is used") {
  const auto refusal = [](std::string_view properties, const std::string& subset) {
    return refusal_of("a.rdf",
                      about_s(properties, "<!DOCTYPE rdf:RDF SYSTEM 'a.dtd' [" + subset + "]>"));
  };
  CHECK(refusal("<p e:q='&far;'/>", "") == has("'far' is not declared"));
  CHECK(refusal("<p e:q='&near;'/>", "<!ENTITY near '&far;'>") == has("'far' is not declared"));
  CHECK(refusal("&near;", "<!ENTITY near '<p e:q=\"&far;\"/>'>") == has("'far' is not declared"));
  CHECK(refusal("<p/>", "<!ATTLIST p e:q CDATA '&far;'>") == has("'far' is not declared"));
  CHECK(refusal("<p e:q='&near;&lt;&#65;'/>", "<!ENTITY near '&amp;'>") == "no error");
}

TEST_CASE("a term of 12 MB loads from any place in RDF/XML") {
  const std::string text = repeat(std::string(1000, 'x'), 12'000);
  const auto size_in = [&](std::string_view before, std::string_view after) {
    return object_in(rdfxml(fmt::format("<rdf:Description {}{}{}</rdf:Description>", before, text,
                                        after)))
        .size();
  };
  CHECK(size_in("><p><![CDATA[", "]]></p>") == text.size() + 2);
  CHECK(size_in("rdf:value='", "'>") == text.size() + 2);
  CHECK(size_in("><p rdf:resource='x:", "'/>") == text.size() + 4);
  CHECK(size_in("><p>1<!--", "--></p>") == 3);
  CHECK(refusal_of("a.rdf", about_s("<p e:q='" + repeat(text, 6) + "'/>")) ==
        has("limit of 64 MB"));
}

}  // namespace rdfsum::test
