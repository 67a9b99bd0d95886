#include "read/jsonld/context.hpp"

#include "rdf/iri.hpp"
#include "read/jsonld/keywords.hpp"

namespace rdfsum::jsonld {

std::optional<std::string_view> prefix_of(std::string_view text) {
  const std::size_t colon = text.find(':', 1);
  if (colon == std::string_view::npos || is_blank_label(text) ||
      text.substr(colon + 1).starts_with("//")) {
    return std::nullopt;
  }
  return text.substr(0, colon);
}

Context Context::on_top_of(ContextPtr parent) {
  Context context;
  context.previous = parent->previous;
  context.protected_terms = parent->protected_terms;
  context.base = parent->base;
  context.vocabulary = parent->vocabulary;
  context.language = parent->language;
  context.direction = parent->direction;
  context.parent = std::move(parent);
  return context;
}

const Definition* Context::find(std::string_view term) const {
  for (const Context* layer = this; layer != nullptr; layer = layer->parent.get()) {
    if (const auto found = layer->terms.find(term); found != layer->terms.end()) {
      const std::optional<Definition>& definition = found->second;
      return definition ? &*definition : nullptr;
    }
  }
  return nullptr;
}

void Context::set(const std::string& term, std::optional<Definition> definition) {
  if (const Definition* old = find(term); old != nullptr && old->is_protected) --protected_terms;
  if (definition && definition->is_protected) ++protected_terms;
  terms[term] = std::move(definition);
}

std::string_view Context::keyword(std::string_view key) const {
  if (is_keyword(key)) return key;
  const Definition* const term = find(key);
  if (term != nullptr && term->iri && is_keyword(*term->iri)) return *term->iri;
  return {};
}

Nullable Context::expand(std::string_view text, Relative relative) const {
  if (has_keyword_form(text)) return is_keyword(text) ? Nullable{text} : std::nullopt;
  const bool is_vocabulary = relative != Relative::to_base;
  if (const Definition* const term = find(text)) {
    if (is_vocabulary || (term->iri && is_keyword(*term->iri))) return term->iri;
  }
  if (const auto prefix = prefix_of(text)) {
    const Definition* const term = find(*prefix);
    if (term != nullptr && term->iri && term->is_prefix) {
      return std::string{*term->iri}.append(text.substr(prefix->size() + 1));
    }
  }
  if (is_blank_label(text) || is_absolute(text)) return std::string{text};
  if (is_vocabulary && vocabulary) return std::string{*vocabulary}.append(text);
  if (relative != Relative::to_vocabulary && base) return resolve_iri(*base, text);
  return std::string{text};
}

}  // namespace rdfsum::jsonld
