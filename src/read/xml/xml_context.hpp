#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "rdf/vocabularies.hpp"
#include "read/document.hpp"
#include "read/xml/xml_guard.hpp"
#include "read/xml/xml_namespaces.hpp"

namespace rdfsum {

inline constexpr std::string_view xml_literal_type =
    "<http://www.w3.org/1999/02/22-rdf-syntax-ns#XMLLiteral>";

/// Whether a name in RDF's namespace belongs to the syntax, now or in the past, and so can be
/// neither a class nor a property.
bool is_syntax_name(std::string_view local);
/// Gives the text without the XML white space around it.
std::string_view without_spaces(std::string_view text);

/// RDF/XML gives no meaning of its own to an attribute whose name begins with "xml".
bool is_reserved(std::string_view attribute);

/// What an element inherits from those around it: namespaces, a base and a language.
class XmlContext {
 public:
  /// `guard` says where errors are.
  XmlContext(const Document& document, const XmlGuard& guard)
      : document_{&document}, guard_{&guard}, bases_{document.base} {}

  /// Sets the base of the next document.
  void rebase(std::string_view base) { bases_.front() = base; }

  /// Enters an element, and adds the prefixes that it declares to `declared`, unless they are there
  /// already.
  void open(std::span<const XmlAttribute> attributes, Prefixes& declared);
  void close();

  /// Throws XmlFault if a tag uses a prefix that is not declared, and cannot be repaired.
  void check_prefixes(std::string_view name, std::span<const XmlAttribute> attributes);

  [[nodiscard]] const XmlNamespaces& namespaces() const { return namespaces_; }
  [[nodiscard]] std::size_t depth() const { return levels_.size(); }

  /// These two make terms with the current base and language. They throw XmlFault.
  [[nodiscard]] std::string iri(std::string_view reference) const;
  [[nodiscard]] std::string literal(std::string_view text, std::string_view datatype = {}) const;

  /// Whether an IRI has characters to percent-encode, and the options ask for that.
  [[nodiscard]] bool is_to_mend(std::string_view iri) const;
  void count_repair(std::string_view kind) const;

 private:
  struct Level {
    bool has_base = false;
    bool has_language = false;
  };

  void check_prefix(std::string_view name);

  const Document* document_;
  const XmlGuard* guard_;
  XmlNamespaces namespaces_;
  std::vector<Level> levels_;
  std::vector<std::string> bases_;
  std::vector<std::string> languages_{""};
};

}  // namespace rdfsum
