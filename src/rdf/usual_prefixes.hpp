#pragma once

#include <array>
#include <optional>
#include <string_view>
#include <utility>

namespace rdfsum {

/// Prefixes that people know without a declaration, with their namespaces.
inline constexpr auto usual_prefixes =
    std::to_array<std::pair<std::string_view, std::string_view>>({
        {"rdf", "http://www.w3.org/1999/02/22-rdf-syntax-ns#"},
        {"rdfs", "http://www.w3.org/2000/01/rdf-schema#"},
        {"owl", "http://www.w3.org/2002/07/owl#"},
        {"xsd", "http://www.w3.org/2001/XMLSchema#"},
        {"skos", "http://www.w3.org/2004/02/skos/core#"},
        {"prov", "http://www.w3.org/ns/prov#"},
        {"dcat", "http://www.w3.org/ns/dcat#"},
        {"org", "http://www.w3.org/ns/org#"},
        {"sh", "http://www.w3.org/ns/shacl#"},
        {"vcard", "http://www.w3.org/2006/vcard/ns#"},
        {"geo", "http://www.w3.org/2003/01/geo/wgs84_pos#"},
        {"qb", "http://purl.org/linked-data/cube#"},
        {"dc", "http://purl.org/dc/elements/1.1/"},
        {"dcterms", "http://purl.org/dc/terms/"},
        {"bibo", "http://purl.org/ontology/bibo/"},
        {"rev", "http://purl.org/stuff/rev#"},
        {"gr", "http://purl.org/goodrelations/v1#"},
        {"foaf", "http://xmlns.com/foaf/0.1/"},
        {"doap", "http://usefulinc.com/ns/doap#"},
        {"sioc", "http://rdfs.org/sioc/ns#"},
        {"void", "http://rdfs.org/ns/void#"},
        {"schema", "http://schema.org/"},
        {"sdo", "https://schema.org/"},
        {"dbo", "http://dbpedia.org/ontology/"},
        {"dbp", "http://dbpedia.org/property/"},
        {"dbr", "http://dbpedia.org/resource/"},
        {"wd", "http://www.wikidata.org/entity/"},
        {"wdt", "http://www.wikidata.org/prop/direct/"},
        {"wikibase", "http://wikiba.se/ontology#"},
        {"obo", "http://purl.obolibrary.org/obo/"},
    });

constexpr std::optional<std::string_view> usual_namespace(std::string_view prefix) {
  for (const auto& [known, iri] : usual_prefixes) {
    if (known == prefix) return iri;
  }
  return std::nullopt;
}

}  // namespace rdfsum
