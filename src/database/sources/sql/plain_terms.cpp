#include "database/sources/sql/plain_terms.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>
#include <utility>

#include "base/digest.hpp"
#include "base/text.hpp"
#include "rdf/iri.hpp"
#include "rdf/term.hpp"
#include "rdfsum/base/error.hpp"

namespace rdfsum {
namespace {

constexpr std::array<std::string_view, 6> names{"subject", "predicate", "object",
                                                "value",   "datatype",  "language"};
constexpr std::string_view expected_columns =
    "--plain-terms takes subject, predicate, and object or value, with optional datatype and "
    "language; name them with AS";

std::string iri_in(std::string_view text, std::string_view column) {
  if (text.starts_with('<') && text.ends_with('>')) text = iri_of(text);
  if (text.starts_with("_:") || !is_absolute(text)) {
    throw Error{fmt::format("the {} is not an absolute IRI", column),
                column == "object" ? "a literal goes into the column value" : ""};
  }
  if (!std::ranges::all_of(text, fits_in_iri)) {
    throw Error{fmt::format("the {} has a space or another character that no IRI has", column)};
  }
  return iri_term(text);
}

/// Only a label's identity matters, so it may be any text.
std::string resource_in(std::string_view text, std::string_view column) {
  return text.starts_with("_:") && text.size() > 2 ? "_:" + to_hex(digest(text))
                                                   : iri_in(text, column);
}

}  // namespace

PlainTerms::PlainTerms(const Rows& columns) {
  for (int position = 0; std::cmp_less(position, columns.columns()); ++position) {
    const std::string name = columns.column_name(position);
    const auto column =
        static_cast<std::size_t>(std::ranges::find(names, lower_case(name)) - names.begin());
    if (column == names.size() || positions_.at(column)) {
      throw Error{fmt::format("the query has {} column '{}'",
                              column == names.size() ? "the unknown" : "a second", name),
                  std::string{expected_columns}};
    }
    positions_.at(column) = position;
  }
  for (const Column column : {subject, predicate, positions_[value] ? value : object}) {
    if (positions_.at(column)) continue;
    throw Error{fmt::format("the query has no column '{}'", names.at(column)),
                std::string{expected_columns}};
  }
}

std::optional<std::string_view> PlainTerms::cell(const Row& row, Column column) const {
  const std::optional<int> position = positions_.at(column);
  return position && !row.is_null(*position) ? std::optional{row.bytes(*position)} : std::nullopt;
}

std::string PlainTerms::object_of(const Row& row) const {
  const auto resource = cell(row, object);
  const auto text = cell(row, value);
  const std::string_view type = cell(row, datatype).value_or("");
  const std::string_view tag = cell(row, language).value_or("");
  if (resource && text) throw Error{"it has both an object and a value"};
  if (resource) {
    if (!type.empty() || !tag.empty()) throw Error{"an object has no datatype or language"};
    return resource_in(*resource, "object");
  }
  if (!text) throw Error{"it has neither an object nor a value"};
  if (text->size() > max_term_size) throw Error{std::string{term_too_long}};
  if (!tag.empty() && !is_language_tag(tag)) throw Error{"the language is not a language tag"};
  const std::string type_term = type.empty() ? "" : iri_in(type, "datatype");
  if (!tag.empty() && !type.empty() && type_term != rdf_lang_string) {
    throw Error{"it has both a datatype and a language"};
  }
  return literal_term(*text, tag, type_term);
}

std::string PlainTerms::shown(const Row& row) const {
  std::string text;
  for (const Column column : {subject, predicate, object, value, datatype, language}) {
    if (!positions_.at(column)) continue;
    const auto content = cell(row, column);
    append_item(text, fmt::format("{} {}", names.at(column),
                                  content ? "'" + shorten(*content, 120) + "'" : "NULL"));
  }
  return text;
}

std::array<std::string, 3> PlainTerms::spell(const Row& row) const {
  try {
    return {resource_in(cell(row, subject).value_or(""), "subject"),
            iri_in(cell(row, predicate).value_or(""), "predicate"), object_of(row)};
  } catch (const Error& error) {
    throw Error{fmt::format("{}\n  {}", error.what(), shown(row)), error.hint()};
  }
}

bool has_plain_columns(const Rows& columns) {
  std::set<std::string> found;
  for (int position = 0; std::cmp_less(position, columns.columns()); ++position) {
    found.insert(lower_case(columns.column_name(position)));
  }
  return found.contains("subject") && found.contains("predicate") &&
         (found.contains("object") || found.contains("value"));
}

}  // namespace rdfsum
