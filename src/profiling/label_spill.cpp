#include "profiling/label_spill.hpp"

#include <algorithm>
#include <cstring>

#include "rdf/labels.hpp"
#include "rdf/term.hpp"

namespace rdfsum {
namespace {

template <class Terms>
bool has(const Terms& terms, std::string_view term) {
  return std::ranges::find(terms, term) != terms.end();
}

constexpr std::string_view rdf_type = "<http://www.w3.org/1999/02/22-rdf-syntax-ns#type>";

/// As the view declared_ids has it.
bool declares(std::string_view type) {
  constexpr std::string_view owl = "<http://www.w3.org/2002/07/owl#";
  constexpr std::array<std::string_view, 8> in_owl{"Class>",
                                                   "ObjectProperty>",
                                                   "DatatypeProperty>",
                                                   "AnnotationProperty>",
                                                   "FunctionalProperty>",
                                                   "InverseFunctionalProperty>",
                                                   "TransitiveProperty>",
                                                   "SymmetricProperty>"};
  return type.starts_with(owl)
             ? has(in_owl, type.substr(owl.size()))
             : type == "<http://www.w3.org/2000/01/rdf-schema#Class>" ||
                   type == "<http://www.w3.org/1999/02/22-rdf-syntax-ns#Property>";
}

}  // namespace

bool LabelSpill::concerns(std::string_view property) {
  return property == rdf_type || has(label_properties, property) || has(wikibase_links, property);
}

void LabelSpill::offer(const Batch& batch, Batch::Triple triple) {
  const std::string_view subject = batch.term(triple[0]);
  const std::string_view property = batch.term(triple[1]);
  const std::string_view object = batch.term(triple[2]);
  const Key key{batch.identity(triple[0]), false};
  if (const auto* const place = std::ranges::find(label_properties, property);
      place != label_properties.end()) {
    if (!is_literal(object)) return;
    const Head head{key, static_cast<std::uint32_t>(place - label_properties.begin()),
                    static_cast<std::uint32_t>(object.size())};
    for (const char byte : std::bit_cast<std::array<char, sizeof(Head)>>(head)) bytes_.add(byte);
    for (const char byte : object) bytes_.add(byte);
  } else if (is_iri(subject) && (property != rdf_type || declares(object))) {
    wanted_.try_emplace(key, subject);
    if (property == rdf_type || !is_iri(object)) return;
    links_.push_back({std::string{subject}, std::string{property}, std::string{object}});
  }
}

std::vector<LabelTriple> LabelSpill::finish(tsl::robin_map<Key, std::string, KeyHash> terms) {
  terms.insert(wanted_.begin(), wanted_.end());
  std::vector<LabelTriple> triples = std::move(links_);
  std::string record;
  Head head;
  bytes_.for_each([&](char byte) {
    record += byte;
    if (record.size() == sizeof(Head)) {
      std::memcpy(static_cast<void*>(&head), record.data(), sizeof(Head));
    }
    if (record.size() < sizeof(Head) + head.size) return;
    if (const auto term = terms.find(head.subject); term != terms.end()) {
      triples.push_back({term->second, std::string{label_properties.at(head.property)},
                         record.substr(sizeof(Head))});
    }
    record.clear();
  });
  bytes_.clear();
  std::ranges::sort(triples);
  triples.erase(std::ranges::unique(triples).begin(), triples.end());
  return triples;
}

}  // namespace rdfsum
