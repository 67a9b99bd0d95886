#include "read/jsonld/emitter.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <utility>

#include "rdf/iri.hpp"
#include "rdf/term.hpp"
#include "read/jsonld/keywords.hpp"

namespace rdfsum::jsonld {
namespace {

struct Vocabulary {
  MaybeTerm type{rdf_type};
  MaybeTerm first{rdf_first};
  MaybeTerm rest{rdf_rest};
  MaybeTerm nil{rdf_nil};
};

const Vocabulary& rdf() {
  static const Vocabulary vocabulary;
  return vocabulary;
}

bool is_well_formed(std::string_view iri) {
  static constexpr auto fitting = [] {
    std::array<bool, 256> table{};
    for (std::size_t i = 0; i < table.size(); ++i) table.at(i) = fits_in_iri(static_cast<char>(i));
    return table;
  }();
  return std::all_of(iri.begin(), iri.end(),
                     [](char c) { return fitting.at(static_cast<unsigned char>(c)); }) &&
         iri.find('#', iri.find('#') + 1) == std::string_view::npos;
}

std::string mended(std::string_view iri) {
  const std::string text = mended_iri(iri);
  const std::size_t fragment = std::min(text.find('#'), text.size() - 1) + 1;
  return text.substr(0, fragment) + replace_all(text.substr(fragment), "#", "%23");
}

/// Escapes can take a term over the limit that its text was under.
std::string within_limit(std::string term, Place place) {
  if (term.size() > max_term_size) {
    throw Fault{std::string{term_too_long}, place, Fault::Kind::fatal};
  }
  return term;
}

}  // namespace

Emitter::Emitter(const Document& document, PendingReport& pending)
    : document_{&document},
      pending_{&pending},
      batcher_{document.scope, [this](const Batch& batch) {
                 has_delivered_ = true;
                 document_->sink(batch);
               }} {}

MaybeTerm Emitter::add(const Item& item, const MaybeTerm& graph) {
  if (item.kind == Item::Kind::node && (item.is_graph || item.is_described())) {
    return node(item, graph);
  }
  if (item.text || item.kind == Item::Kind::list) {
    pending_->drop(dropped::free_floating, item.place);
  }
  return std::nullopt;
}

// Brackets in a written label are encoded, so no written label can equal one of these.
std::string Emitter::new_blank() { return fmt::format("_:[b{}]", ++blanks_); }

std::string Emitter::labelled(std::string_view label) {
  constexpr std::size_t most_labels = 10'000;
  std::string term = "_:" + percent_encoded(label);
  if (document_->options.blank_scope == BlankScope::document) {
    return fmt::format("{}:{}", term, documents_);
  }
  if (document_->options.blank_scope) return term;
  const std::uint64_t hash = digest(label).low;
  if (labels_.size() < most_labels) labels_.try_emplace(hash, documents_);
  if (const auto known = labels_.find(hash);
      known != labels_.end() && std::exchange(known->second, documents_) != documents_) {
    count_at(document_->report.doubts,
             "blank labels that another document of the file has too, and that name one node in "
             "both (--blank-scope document keeps them apart)",
             document_->text.name(), line_);
  }
  return term;
}

MaybeTerm Emitter::resource(const std::string& name, Place place, bool is_property) {
  if (is_blank_label(name)) {
    if (!is_property) return within_limit(labelled(name.substr(2)), place);
    pending_->drop(dropped::blank_property, place);
  } else if (!is_absolute(name)) {
    pending_->drop(is_keyword(name) ? dropped::no_iri : dropped::relative_iri, place);
  } else if (is_well_formed(name)) {
    return within_limit(iri_term(name), place);
  } else if (document_->options.repair) {
    pending_->mend(repair::iri_characters, place);
    return within_limit(iri_term(mended(name)), place);
  } else if (is_property) {
    pending_->drop(dropped::bad_property, place, name);
  } else {
    pending_->drop(dropped::bad_iri, place);
  }
  return std::nullopt;
}

MaybeTerm Emitter::literal(const Item& item) {
  std::string language = item.language.value_or("");
  if (item.language && !is_language_tag(language)) {
    std::replace(language.begin(), language.end(), '_', '-');
    const bool can_mend = is_language_tag(language);
    if (!can_mend || !document_->options.repair) {
      pending_->drop(can_mend ? dropped::underscore : dropped::bad_language, item.place,
                     *item.language);
      return std::nullopt;
    }
    pending_->mend(repair::language, item.place);
  }
  const MaybeTerm datatype = item.types.empty() ? "" : resource(item.types.front(), item.place);
  if (!datatype || !item.text) return std::nullopt;
  return within_limit(literal_term(*item.text, language, *datatype), item.place);
}

MaybeTerm Emitter::node(const Item& item, const MaybeTerm& graph) {
  MaybeTerm self = item.text ? resource(*item.text, item.place) : new_blank();
  for (const std::string& type : item.types) {
    emit(self, rdf().type, resource(type, item.place), graph);
  }
  for (const Property& property : item.properties) {
    const MaybeTerm predicate = resource(property.iri, property.place, true);
    for (const Item& value : property.values) {
      const MaybeTerm other = object(value, graph, self && predicate);
      emit(property.is_reverse ? other : self, predicate, property.is_reverse ? self : other,
           graph);
    }
  }
  for (const Item& inner : item.items) add(inner, self);
  for (const Item& inner : item.included) add(inner, graph);
  return self;
}

MaybeTerm Emitter::object(const Item& item, const MaybeTerm& graph, bool is_linked) {
  if (item.kind == Item::Kind::node) return node(item, graph);
  if (item.kind == Item::Kind::value) return literal(item);
  // A list is dropped if the statement that it is in is dropped, but the nodes in it stay.
  const auto next_cell = [&](std::size_t index) -> MaybeTerm {
    if (!is_linked) return std::nullopt;
    return index < item.items.size() ? new_blank() : rdf().nil;
  };
  MaybeTerm head = next_cell(0);
  MaybeTerm cell = head;
  for (std::size_t i = 0; i < item.items.size(); ++i) {
    emit(cell, rdf().first, object(item.items[i], graph, is_linked), graph);
    MaybeTerm rest = next_cell(i + 1);
    emit(cell, rdf().rest, rest, graph);
    cell = std::move(rest);
  }
  return head;
}

void Emitter::emit(const MaybeTerm& subject, const MaybeTerm& property, const MaybeTerm& object,
                   const MaybeTerm& graph) {
  if (!subject || !property || !object || !graph) return;
  if (graph->empty()) ++in_default_graph_;
  batcher_.add(*subject, *property, *object, *graph);
}

}  // namespace rdfsum::jsonld
