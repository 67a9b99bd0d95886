#pragma once

#include <tsl/robin_set.h>

#include <optional>
#include <string>
#include <vector>

#include "syntax/document.hpp"
#include "syntax/xml/xml_guard.hpp"
#include "syntax/xml/xml_literal.hpp"
#include "syntax/xml/xml_namespaces.hpp"
#include "syntax/xml/xml_outline.hpp"

namespace rdfsum {

/// Spells the terms of an RDF/XML document, and writes its outline. It refuses text and attributes
/// for which the grammar has no place, since Raptor would drop them.
class XmlOutliner final : public XmlContent {
 public:
  /// `guard` is the one that calls this, and says where errors are.
  XmlOutliner(const Document& document, const XmlGuard& guard, XmlOutline& outline);

  void open(std::string_view name, std::span<const XmlAttribute> attributes) override;
  void close(std::string_view name) override;
  void text(std::string_view part) override;
  void comment(std::string_view text) override;
  void instruction(std::string_view target, std::string_view data) override;

 private:
  /// What an element may hold.
  enum class Holds { nodes, properties, text_or_node, xml, nothing };

  struct Element {
    Holds holds = Holds::nodes;
    /// Says why it holds no more, for an error.
    std::string_view filled_by = {};
    bool has_base = false;
    bool has_language = false;
    std::size_t first_token = 0;
  };

  /// The attributes of a tag that decide what its element is.
  struct Tag {
    std::optional<std::string_view> parse_type, datatype;
    std::string_view object;  ///< "rdf:resource" or "rdf:nodeID"
    bool has_properties = false;
    std::vector<std::string_view> rdf_names;
  };

  enum class Role { root, node, property };

  void declare_namespaces(std::string_view name, std::span<const XmlAttribute> attributes);
  Role role_of(std::string_view name);
  void read_attribute(const XmlAttribute& attribute, Role role, Tag& tag);
  void read_rdf_attribute(const XmlAttribute& attribute, Role role, Tag& tag);
  void read_xml_attributes(std::span<const XmlAttribute> attributes);
  void begin_property(const Tag& tag);
  void write_namespace(std::string_view attribute, std::string_view iri);
  void write_attribute(std::string_view name, std::string term, XmlOutline::Form form);
  void write_term(std::string term, XmlOutline::Form form);
  [[nodiscard]] std::string iri(std::string_view reference) const;
  [[nodiscard]] std::string literal(std::string_view text, std::string_view datatype = {}) const;
  [[nodiscard]] std::string_view xml_name(const XmlAttribute& attribute) const;
  [[nodiscard]] bool in_xml_literal() const { return elements_.back().holds == Holds::xml; }
  void check_size(std::size_t size) const;

  const Document* document_;
  const XmlGuard* guard_;
  XmlOutline* outline_;
  XmlNamespaces namespaces_;
  XmlLiteral xml_literal_{namespaces_};
  /// The document, and then each open element outside XML literals.
  std::vector<Element> elements_{1};
  std::vector<XmlOutline::Token> tokens_;
  std::vector<std::string> bases_;
  std::vector<std::string> languages_{""};
  /// Of the innermost element, while that may turn out to be a literal.
  std::string text_;
  std::string datatype_;
  tsl::robin_set<Digest, DigestHash> ids_;
};

}  // namespace rdfsum
