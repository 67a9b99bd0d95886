#include <fmt/core.h>

#include "support/graphs.hpp"

namespace rdfsum::test {

RandomGraphs::RandomGraphs(unsigned seed, bool with_blanks)
    : random_{seed},
      with_blanks_{with_blanks},
      about_builtins_{seed % 4 == 3},
      nodes_{3 + below(14)},
      properties_{2 + below(7)} {}

std::string RandomGraphs::pick(std::string_view stem, std::size_t count) {
  return ex(fmt::format("{}{}", stem, below(count)));
}

std::string RandomGraphs::type() {
  if (below(12) == 0) return below(2) == 0 ? rdfs_resource : owl_thing;
  return pick("C", 5);
}

std::string RandomGraphs::resource() {
  const std::size_t roll = below(30);
  if (roll == 0) return type();
  if (roll == 1) return pick("p", properties_);
  if (roll < 5 && with_blanks_) return fmt::format("_:x{}", below(2));
  return pick("n", nodes_);
}

std::string RandomGraphs::property_in_schema() {
  const std::array builtins{rdf_type,        rdf_type,    sub_class_of,
                            sub_property_of, rdfs_domain, rdfs_range};
  if (about_builtins_ && below(4) == 0) return builtins.at(below(builtins.size()));
  return below(15) == 0 ? resource() : pick("p", properties_);
}

TextTriple RandomGraphs::triple() {
  const std::size_t roll = below(100);
  const auto literal = [&] { return fmt::format("\"v{}\"", below(4)); };
  if (roll < 42) return {resource(), pick("p", properties_), resource()};
  if (roll < 60) return {resource(), pick("p", properties_), literal()};
  if (roll < 76) return {resource(), rdf_type, type()};
  if (roll < 77) return {resource(), rdf_type, below(2) == 0 ? literal() : resource()};
  if (roll < 86) return {type(), sub_class_of, type()};
  if (roll < 93) return {property_in_schema(), sub_property_of, property_in_schema()};
  return {property_in_schema(), roll < 96 ? rdfs_domain : rdfs_range, type()};
}

Triples RandomGraphs::graph() {
  Triples triples;
  for (std::size_t count = below(36); count > 0; --count) triples.insert(triple());
  return triples;
}

}  // namespace rdfsum::test
