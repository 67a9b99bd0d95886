#include "summary/profiling/label_spill.hpp"

#include <algorithm>
#include <cstring>

#include "base/ranges.hpp"
#include "rdf/labels.hpp"
#include "rdf/term.hpp"

namespace rdfsum {

bool LabelSpill::concerns(std::string_view property) {
  return property == rdf_type || contains(label_properties, property) ||
         contains(wikibase_links, property);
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
  } else if (is_iri(subject) && (property != rdf_type || contains(declaring_classes, object))) {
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
