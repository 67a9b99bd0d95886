#include <fmt/core.h>

#include "graph/builtins.hpp"
#include "output.hpp"
#include "random.hpp"

namespace rdfsum::bench {

void write_irregular(Output& output, std::int64_t triples, std::uint64_t seed) {
  constexpr std::int64_t properties = 6000;
  constexpr std::int64_t classes = 400;
  const auto iri = [](std::string_view kind, std::int64_t number) {
    return fmt::format("<http://encyclopedia.example/{}{}>", kind, number);
  };
  const auto& [type, sub_class_of, sub_property_of, domain, range] = builtin::terms;
  Random random{seed};
  for (std::int64_t i = 2; i <= classes; ++i)
    output.add(iri("ontology/Class", i), sub_class_of, iri("ontology/Class", i / 4 + 1));
  for (std::int64_t i = 21; i <= properties; i += 10) {
    output.add(iri("property/p", i), i % 3 == 0 ? domain : range,
               iri("ontology/Class", random.zipf(classes)));
    if (i % 7 == 0)
      output.add(iri("property/p", i), sub_property_of, iri("property/p", random.zipf(20)));
  }

  const std::int64_t resources = triples / 14 + 1;
  for (std::int64_t i = 1; output.triples() < triples; ++i) {
    const std::string subject = iri("resource/Thing_", i);
    if (random.chance(60)) output.add(subject, type, iri("ontology/Class", random.zipf(classes)));
    for (auto count = 3 + random.zipf(40); count > 0; --count) {
      // Odd properties link resources, of which a few are the object of very many triples.
      const std::int64_t property = random.zipf(properties);
      output.add(subject, iri("property/p", property),
                 property % 2 == 1 ? iri("resource/Thing_", random.zipf(resources))
                                   : fmt::format("\"value {}\"", random.zipf(100 * triples)));
    }
  }
}

}  // namespace rdfsum::bench
