#include "read/xml/xml_context.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "base/ranges.hpp"
#include "base/text.hpp"
#include "rdf/iri.hpp"
#include "rdf/term.hpp"
#include "rdf/usual_prefixes.hpp"

namespace rdfsum {

bool is_syntax_name(std::string_view local) {
  constexpr auto names =
      std::to_array<std::string_view>({"RDF", "ID", "about", "parseType", "resource", "nodeID",
                                       "datatype", "bagID", "aboutEach", "aboutEachPrefix"});
  return contains(names, local);
}

std::string_view without_spaces(std::string_view text) {
  const auto is_space = [](char c) { return c == ' ' || c == '\n' || c == '\t' || c == '\r'; };
  while (!text.empty() && is_space(text.front())) text.remove_prefix(1);
  while (!text.empty() && is_space(text.back())) text.remove_suffix(1);
  return text;
}

bool is_reserved(std::string_view attribute) {
  return attribute.size() >= 3 && (attribute[0] == 'x' || attribute[0] == 'X') &&
         lower_case(attribute.substr(0, 3)) == "xml";
}

void XmlContext::open(std::span<const XmlAttribute> attributes, Prefixes& declared) {
  namespaces_.open();
  Level& level = levels_.emplace_back();
  for (const auto& [name, written] : attributes) {
    if (!name.starts_with("xml")) continue;
    const std::string_view value = without_spaces(written);
    if (name == "xml:lang") {
      level.has_language = true;
      languages_.emplace_back(value);
    } else if (name == "xml:base") {
      level.has_base = true;
      const bool resolves = is_absolute(value) || !bases_.back().empty();
      bases_.push_back(resolves ? resolve_iri(bases_.back(), value) : "");
    } else if (const auto prefix = QualifiedName{name}.declares()) {
      namespaces_.declare(*prefix, value);
      if (value.empty() || declared.contains(std::string{*prefix})) continue;
      declared.emplace(
          *prefix, is_to_mend(value) ? mended_iri(value) : std::string{iri_of(iri_term(value))});
    }
  }
}

void XmlContext::close() {
  namespaces_.close();
  if (levels_.back().has_base) bases_.pop_back();
  if (levels_.back().has_language) languages_.pop_back();
  levels_.pop_back();
}

void XmlContext::check_prefixes(std::string_view name, std::span<const XmlAttribute> attributes) {
  check_prefix(name);
  for (const XmlAttribute& attribute : attributes) {
    if (!is_reserved(attribute.name)) check_prefix(attribute.name);
  }
}

void XmlContext::check_prefix(std::string_view name) {
  const auto [prefix, local] = QualifiedName{name};
  if (local.empty()) throw guard_->fault(fmt::format("'{}' is a prefix without a name", name));
  if (prefix.empty() || !namespaces_.find(prefix).empty()) return;
  const auto usual = usual_namespace(prefix);
  if (!usual || !document_->options.repair) {
    throw guard_->fault(fmt::format("the prefix '{}:' is not declared", prefix),
                        usual ? repair_helps : skipping_helps);
  }
  namespaces_.declare(prefix, *usual);
  document_->report.prefixes.emplace(prefix, *usual);
  count_repair(repair::undeclared_prefix);
}

std::string XmlContext::iri(std::string_view reference) const {
  reference = without_spaces(reference);
  std::string resolved;
  if (!is_absolute(reference)) {
    if (bases_.back().empty()) throw guard_->fault(relative_iri);
    resolved = resolve_iri(bases_.back(), reference);
    reference = resolved;
  }
  if (!is_to_mend(reference)) return iri_term(reference);
  count_repair(repair::iri_characters);
  return iri_term(mended_iri(reference));
}

std::string XmlContext::literal(std::string_view text, std::string_view datatype) const {
  const std::string& written = languages_.back();
  if (!datatype.empty() || written.empty()) return literal_term(text, {}, datatype);
  const std::string language = replace_all(written, "_", "-");
  if (!is_language_tag(language)) {
    throw guard_->fault(
        fmt::format("xml:lang=\"{}\" is not a language tag", printable(shorten(written, 100))));
  }
  if (document_->options.repair && language != written) count_repair(repair::language);
  return literal_term(text, language, {});
}

bool XmlContext::is_to_mend(std::string_view iri) const {
  return document_->options.repair && !std::all_of(iri.begin(), iri.end(), fits_in_iri);
}

void XmlContext::count_repair(std::string_view kind) const {
  count_at(document_->report.repairs, kind, document_->text.name(), guard_->line());
}

}  // namespace rdfsum
