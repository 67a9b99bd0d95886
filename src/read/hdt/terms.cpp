#include "read/hdt/terms.hpp"

#include "base/text.hpp"
#include "rdf/iri.hpp"
#include "rdf/syntax_error.hpp"
#include "rdf/term.hpp"

namespace rdfsum::hdt {
namespace {

Spelling spell_iri(std::string_view text, const ReadOptions& options) {
  std::string resolved;
  if (!is_absolute(text)) {
    if (options.base.empty()) return {.problem = relative_iri};
    resolved = resolve_iri(options.base, text);
    text = resolved;
  }
  std::string term = iri_term(text);
  const bool needs_escapes = term.size() != text.size() + 2;
  if (!needs_escapes) return {std::move(term)};
  if (options.repair) return {iri_term(mended_iri(text)), {}, repair::iri_characters};
  return {{}, "an IRI holds a space or another forbidden character", repair::iri_characters};
}

Spelling spell_tagged(std::string_view value, std::string_view tag, const ReadOptions& options) {
  constexpr std::string_view problem = "a literal's language is not a language tag";
  if (is_language_tag(tag)) return {literal_term(value, tag, {})};
  const std::string mended = replace_all(std::string{tag}, "_", "-");
  if (!is_language_tag(mended)) return {.problem = problem};
  if (options.repair) return {literal_term(value, mended, {}), {}, repair::language};
  return {{}, problem, repair::language};
}

Spelling spell_literal(std::string_view text, const ReadOptions& options) {
  const std::size_t close = text.rfind('"');
  if (close == 0) return {.problem = "a literal has no closing quote"};
  const std::string_view value = text.substr(1, close - 1);
  std::string_view rest = text.substr(close + 1);
  if (rest.empty()) return {literal_term(value, {}, {})};
  if (rest.starts_with('@')) return spell_tagged(value, rest.substr(1), options);
  if (!rest.starts_with("^^")) return {.problem = "a literal has text after its closing quote"};
  rest.remove_prefix(2);
  if (rest.starts_with('<') && rest.ends_with('>')) rest = iri_of(rest);
  Spelling typed = spell_iri(rest, options);
  if (typed.problem.empty()) typed.term = literal_term(value, {}, typed.term);
  return typed;
}

}  // namespace

Spelling spell(std::string_view text, Role role, const ReadOptions& options) {
  if (text.size() > max_term_size) return {.problem = term_too_long};
  if (!is_utf8(text)) return {.problem = "a term is not UTF-8"};
  if (text.starts_with("_:")) {
    if (role == Role::predicate) return {.problem = "a blank node cannot be a predicate"};
    return {std::string{text}};
  }
  if (is_literal(text) && role != Role::object) {
    return {.problem = role == Role::subject ? "a literal cannot be a subject"
                                             : "a literal cannot be a predicate"};
  }
  Spelling spelling = is_literal(text) ? spell_literal(text, options) : spell_iri(text, options);
  if (spelling.term.size() > max_term_size) return {.problem = term_too_long};
  return spelling;
}

}  // namespace rdfsum::hdt
