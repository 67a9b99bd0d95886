#include "rdf/vocabularies.hpp"

#include <algorithm>
#include <array>
#include <vector>

#include "base/text.hpp"
#include "rdf/short_names.hpp"
#include "rdf/term.hpp"
#include "rdf/usual_prefixes.hpp"

namespace rdfsum {
namespace {

struct StandardVocabulary {
  std::string_view space;
  /// With a space around each.
  std::string_view names;
};

constexpr auto standard_vocabularies = std::to_array<StandardVocabulary>({
    {rdf_namespace,
     " Alt Bag CompoundLiteral HTML JSON List PlainLiteral Property PropositionForm Seq Statement "
     "XMLLiteral"
     " dirLangString direction first langRange langString language nil object predicate"
     " propositionFormObject propositionFormPredicate propositionFormSubject reifies rest subject "
     "type value "},
    {rdfs_namespace,
     " Class Container ContainerMembershipProperty Datatype Literal Proposition Resource comment "
     "domain"
     " isDefinedBy label member range seeAlso subClassOf subPropertyOf "},
    {owl_namespace,
     " AllDifferent AllDisjointClasses AllDisjointProperties Annotation AnnotationProperty"
     " AsymmetricProperty Axiom Class DataRange DatatypeProperty DeprecatedClass DeprecatedProperty"
     " FunctionalProperty InverseFunctionalProperty IrreflexiveProperty NamedIndividual"
     " NegativePropertyAssertion Nothing ObjectProperty Ontology OntologyProperty ReflexiveProperty"
     " Restriction SymmetricProperty Thing TransitiveProperty allValuesFrom annotatedProperty"
     " annotatedSource annotatedTarget assertionProperty backwardCompatibleWith bottomDataProperty"
     " bottomObjectProperty cardinality complementOf datatypeComplementOf deprecated differentFrom"
     " disjointUnionOf disjointWith distinctMembers equivalentClass equivalentProperty hasKey "
     "hasSelf"
     " hasValue imports incompatibleWith intersectionOf inverseOf maxCardinality"
     " maxQualifiedCardinality members minCardinality minQualifiedCardinality onClass onDataRange"
     " onDatatype onProperties onProperty oneOf priorVersion propertyChainAxiom "
     "propertyDisjointWith"
     " qualifiedCardinality rational real sameAs someValuesFrom sourceIndividual targetIndividual"
     " targetValue topDataProperty topObjectProperty unionOf versionIRI versionInfo "
     "withRestrictions "},
    {xsd_namespace,
     " ENTITIES ENTITY ID IDREF IDREFS NCName NMTOKEN NMTOKENS NOTATION Name QName anyAtomicType"
     " anySimpleType anyType anyURI assertions base64Binary boolean byte date dateTime "
     "dateTimeStamp"
     " dayTimeDuration decimal double duration enumeration explicitTimezone float fractionDigits "
     "gDay"
     " gMonth gMonthDay gYear gYearMonth hexBinary int integer language length long maxExclusive"
     " maxInclusive maxLength minExclusive minInclusive minLength negativeInteger "
     "nonNegativeInteger"
     " nonPositiveInteger normalizedString pattern positiveInteger short string time token "
     "totalDigits"
     " unsignedByte unsignedInt unsignedLong unsignedShort whiteSpace yearMonthDuration "},
    {skos_namespace,
     " Collection Concept ConceptScheme OrderedCollection altLabel broadMatch broader "
     "broaderTransitive"
     " changeNote closeMatch definition editorialNote exactMatch example hasTopConcept hiddenLabel"
     " historyNote inScheme mappingRelation member memberList narrowMatch narrower "
     "narrowerTransitive"
     " notation note prefLabel related relatedMatch scopeNote semanticRelation topConceptOf "},
});

constexpr std::array<std::string_view, 9> suspect_endings{
    "%20", "/null", "/undefined", "/none", "/nan", "/n/a", "#null", "#undefined", "#none"};

bool has_name(const StandardVocabulary& vocabulary, std::string_view name) {
  const bool position = vocabulary.space == rdf_namespace && name.size() > 1 && name[0] == '_' &&
                        std::ranges::all_of(name.substr(1), is_digit);
  return position || vocabulary.names.find(" " + std::string{name} + " ") != nowhere;
}

/// The same name in a sister vocabulary, as rdfs:label for rdf:label, goes before a similar one.
std::string nearest_standard(const StandardVocabulary& own, std::string_view name) {
  std::pair<std::size_t, std::string> best{name.size() / 3 + 1, "?"};
  for (const StandardVocabulary& vocabulary : standard_vocabularies) {
    for (std::string_view rest = vocabulary.names.substr(1); !rest.empty();) {
      const std::string_view other = rest.substr(0, rest.find(' '));
      rest.remove_prefix(other.size() + 1);
      const std::size_t distance =
          edit_distance(lower_case(name.substr(0, 100)), lower_case(other));
      const bool sister = &vocabulary != &own;
      if (sister && (own.space == skos_namespace || vocabulary.space == skos_namespace)) break;
      const std::size_t cost = sister ? 1 : distance;
      if ((!sister || other == name) && cost < best.first + (sister ? 1 : 0) && best.first > 0) {
        best = {cost, term_in(vocabulary.space, other)};
      }
    }
  }
  return best.second;
}

/// Without what people get wrong in a namespace: its case, its scheme, www, and its last sign.
std::string loosely(std::string_view space) {
  std::string text = lower_case(space.substr(0, space.find_last_not_of("#/") + 1));
  for (const std::string_view start : {"https://", "http://", "www."}) {
    if (text.starts_with(start)) text.erase(0, start.size());
  }
  return text;
}

std::string_view usual_namespace(std::string_view prefix) {
  if (prefix == "dct") prefix = "dcterms";
  for (const auto& [usual, space] : usual_prefixes) {
    if (usual == prefix) return space;
  }
  return {};
}

/// `<dct:title>`, or `<http://example.org/rdfs:label>`.
std::string unexpanded(std::string_view iri) {
  const std::string_view name = iri.substr(iri.find_last_of("/#") + 1);
  const std::size_t colon = name.find(':');
  if (colon == nowhere || colon + 1 == name.size() || !is_letter(name[colon + 1])) return {};
  const std::string_view space = usual_namespace(name.substr(0, colon));
  return space.empty() ? "" : term_in(space, name.substr(colon + 1));
}

std::string in_usual_namespace(std::string_view term) {
  static const std::vector<std::pair<std::string, std::string_view>> known = [] {
    std::vector<std::pair<std::string, std::string_view>> all;
    all.reserve(usual_prefixes.size());
    for (const auto& [prefix, space] : usual_prefixes) all.emplace_back(loosely(space), space);
    return all;
  }();
  const std::string_view iri = iri_of(term);
  const std::string_view space = namespace_of(term).substr(1);
  const std::string loose = loosely(space);
  std::string meant;
  for (const auto& [key, usual] : known) {
    if (iri.starts_with(usual)) return {};
    if (key == loose && iri.size() > space.size()) meant = term_in(usual, iri.substr(space.size()));
  }
  for (const StandardVocabulary& vocabulary : standard_vocabularies) {
    const std::string_view unended = vocabulary.space.substr(0, vocabulary.space.size() - 1);
    if (iri.starts_with(unended) && has_name(vocabulary, iri.substr(unended.size()))) {
      meant = term_in(vocabulary.space, iri.substr(unended.size()));
    }
  }
  return meant;
}

}  // namespace

bool is_of_rdf_itself(std::string_view term) {
  return is_iri(term) &&
         std::ranges::any_of(
             std::array{rdf_namespace, rdfs_namespace, owl_namespace, xsd_namespace},
             [&](std::string_view space) { return iri_of(term).starts_with(space); });
}

bool is_standard_term(std::string_view term) {
  return is_iri(term) &&
         std::ranges::any_of(standard_vocabularies, [&](const StandardVocabulary& each) {
           return iri_of(term).starts_with(each.space) &&
                  has_name(each, iri_of(term).substr(each.space.size()));
         });
}

std::string intended_term(std::string_view term) {
  if (!is_iri(term)) return {};
  const std::string_view iri = iri_of(term);
  if (std::string meant = unexpanded(iri); !meant.empty()) return meant;
  for (const StandardVocabulary& vocabulary : standard_vocabularies) {
    if (!iri.starts_with(vocabulary.space)) continue;
    const std::string_view name = iri.substr(vocabulary.space.size());
    return name.empty() || has_name(vocabulary, name) ? "" : nearest_standard(vocabulary, name);
  }
  return in_usual_namespace(term);
}

bool is_suspect_iri(std::string_view term) {
  const std::string_view iri = iri_of(term);
  return std::ranges::any_of(suspect_endings, [&](std::string_view ending) {
    return iri.size() > ending.size() && iri[iri.size() - ending.size()] == ending[0] &&
           lower_case(iri.substr(iri.size() - ending.size())) == ending;
  });
}

std::string suspect_iri_pattern() {
  std::string endings;
  for (const std::string_view ending : suspect_endings) append_item(endings, ending, "|");
  return "^<[^<].*(" + endings + ")>$";
}

}  // namespace rdfsum
