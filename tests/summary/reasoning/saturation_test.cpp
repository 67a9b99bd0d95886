#include "support/catch.hpp"
#include "support/naive.hpp"

namespace rdfsum::test {
namespace {

Triples entailed(std::string_view text) {
  const auto graph = turtle(text);
  Triples triples = triples_of(graph, true);
  for (const TextTriple& triple : graph.triples()) triples.erase(triple);
  return triples;
}

}  // namespace

TEST_CASE("saturation is the fixpoint of the ten rules") {
  for (unsigned seed = 0; seed < 600; ++seed) {
    const auto graph = MemoryGraph::from_text(to_ntriples(RandomGraphs{seed}.graph()));
    INFO("seed " << seed << "\n" << to_ntriples(graph.triples()));
    REQUIRE(to_ntriples(graph.triples(true)) == to_ntriples(naive_saturation(triples_of(graph))));
  }
}

TEST_CASE("a range does not type a literal") {
  CHECK(entailed(":age rdfs:range :Number . :ann :age 7 .").empty());
}

TEST_CASE("a blank super-property gives no data triple, but passes on its domain") {
  CHECK(entailed(":p rdfs:subPropertyOf [ rdfs:domain :C ] . :a :p :b .") ==
        Triples{{ex("p"), rdfs_domain, ex("C")}, {ex("a"), rdf_type, ex("C")}});
}

TEST_CASE("classes on a cycle are subclasses of themselves") {
  CHECK(entailed(":A rdfs:subClassOf :B . :B rdfs:subClassOf :A .") ==
        Triples{{ex("A"), sub_class_of, ex("A")}, {ex("B"), sub_class_of, ex("B")}});
}

TEST_CASE("derived schema triples feed the rules in their turn") {
  const Triples triples =
      entailed(R"(:narrower rdfs:subPropertyOf rdfs:subClassOf . rdf:type rdfs:range :Class .
                                      :Cat :narrower :Animal . :tom a :Cat .)");
  CHECK(triples.contains({ex("tom"), rdf_type, ex("Animal")}));
  CHECK(triples.contains({ex("Animal"), rdf_type, ex("Class")}));
  CHECK(triples.contains({ex("Class"), rdf_type, ex("Class")}));
}

}  // namespace rdfsum::test
