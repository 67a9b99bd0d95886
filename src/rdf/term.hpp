#pragma once

#include <cstddef>
#include <string>
#include <string_view>

/// A term is a string in canonical N-Triples, so that equal terms are equal strings.

namespace rdfsum {

inline constexpr std::size_t max_term_size = std::size_t{64} << 20U;
inline constexpr std::string_view term_too_long = "a term is over the limit of 64 MB";
inline constexpr int max_nesting = 1000;
inline constexpr std::string_view nested_too_deep = "nesting is over the limit of 1,000 levels";

inline constexpr std::string_view xsd_string = "<http://www.w3.org/2001/XMLSchema#string>";

inline constexpr std::string_view rdf_type = "<http://www.w3.org/1999/02/22-rdf-syntax-ns#type>";
inline constexpr std::string_view rdf_first = "<http://www.w3.org/1999/02/22-rdf-syntax-ns#first>";
inline constexpr std::string_view rdf_rest = "<http://www.w3.org/1999/02/22-rdf-syntax-ns#rest>";
inline constexpr std::string_view rdf_nil = "<http://www.w3.org/1999/02/22-rdf-syntax-ns#nil>";
inline constexpr std::string_view rdf_lang_string =
    "<http://www.w3.org/1999/02/22-rdf-syntax-ns#langString>";

inline constexpr std::string_view rdf_dir_lang_string =
    "<http://www.w3.org/1999/02/22-rdf-syntax-ns#dirLangString>";

constexpr bool is_triple_term(std::string_view term) { return term.starts_with("<<"); }
constexpr bool is_iri(std::string_view term) {
  return term.starts_with('<') && !is_triple_term(term);
}
constexpr bool is_blank(std::string_view term) { return term.starts_with('_'); }
constexpr bool is_literal(std::string_view term) { return term.starts_with('"'); }

/// A literal or a triple term. Neither can be a subject, and summaries count both as literals.
constexpr bool is_value(std::string_view term) { return is_literal(term) || is_triple_term(term); }

/// What is between the angle brackets of an IRI term.
constexpr std::string_view iri_of(std::string_view term) { return term.substr(1, term.size() - 2); }

/// Whether N-Triples allows this byte unescaped in an IRI.
constexpr bool fits_in_iri(char byte) {
  return static_cast<unsigned char>(byte) > 0x20 &&
         std::string_view{"<>\"{}|^`\\"}.find(byte) == std::string_view::npos;
}

/// Whether canonical N-Triples leaves this byte unescaped in a literal.
constexpr bool fits_in_literal(char byte) {
  return static_cast<unsigned char>(byte) >= 0x20 && byte != 0x7F && byte != '"' && byte != '\\';
}

/// Appends decoded text as it is spelled inside an IRI, or inside a literal.
void append_iri_text(std::string& out, std::string_view text);
void append_literal_text(std::string& out, std::string_view text);

std::string iri_term(std::string_view iri);

/// `datatype` is a term. It and `language` may be empty.
std::string literal_term(std::string_view text, std::string_view language,
                         std::string_view datatype);

/// The pieces of a literal, as views of its term.
struct Literal {
  std::string_view escaped;   ///< what is between the quotes
  std::string_view language;  ///< without its direction; empty if there is none
  std::string_view datatype;  ///< a term; that of strings, with or without a language, if unwritten
};

Literal split_literal(std::string_view term);

/// The text that a piece of a term spells.
std::string unescaped(std::string_view text);

bool is_language_tag(std::string_view tag);

}  // namespace rdfsum
