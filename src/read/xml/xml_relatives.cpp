#include "read/xml/xml_relatives.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace rdfsum {
namespace {

constexpr std::string_view its_namespace = "http://www.w3.org/2005/11/its";

/// Gives the standard's name for an attribute that is new in RDF/XML 1.2, and an empty string for
/// any other.
std::string_view novelty(const XmlAttribute& attribute, const XmlNamespaces& namespaces) {
  const auto [prefix, local] = QualifiedName{attribute.name};
  const std::string_view value = without_spaces(attribute.value);
  std::string_view name;
  if (local == "parseType" && value == "Triple") name = "rdf:parseType=\"Triple\"";
  if (prefix.empty()) return name;
  if (local == "dir") return namespaces.find(prefix) == its_namespace ? "its:dir" : "";
  if (local == "annotation") name = "rdf:annotation";
  if (local == "annotationNodeID") name = "rdf:annotationNodeID";
  // With another value, it is a property that some older files have made up.
  if (local == "version" && (value == "1.2" || value == "1.2-basic")) name = "rdf:version";
  return !name.empty() && namespaces.find(prefix) == rdf_namespace ? name : "";
}

}  // namespace

void refuse_rdfxml_12(std::span<const XmlAttribute> attributes, const XmlContext& context,
                      const XmlGuard& guard) {
  for (const XmlAttribute& attribute : attributes) {
    const std::string_view name = novelty(attribute, context.namespaces());
    if (name.empty()) continue;
    throw guard.error(fmt::format("{} belongs to RDF/XML 1.2, which is not read", name),
                      "convert the file to Turtle or N-Triples with a tool that reads RDF 1.2");
  }
}

bool OwlXmlWatch::sees(std::string_view name, std::span<const XmlAttribute> attributes,
                       const XmlContext& context) {
  if (context.depth() > (in_ontology_ ? 2 : 1)) return false;
  const auto [prefix, local] = QualifiedName{name};
  const bool of_owl = context.namespaces().find(prefix) == owl_namespace;
  // In RDF/XML an ontology holds properties, and no property of OWL begins with a capital.
  if (context.depth() == 2) return of_owl && !local.empty() && local[0] >= 'A' && local[0] <= 'Z';
  in_ontology_ = of_owl && local == "Ontology";
  return in_ontology_ && std::any_of(attributes.begin(), attributes.end(),
                                     [](const auto& given) { return given.name == "ontologyIRI"; });
}

}  // namespace rdfsum
