#pragma once

#include <tsl/robin_set.h>

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "base/digest.hpp"
#include "read/xml/xml_context.hpp"
#include "read/xml/xml_guard.hpp"
#include "read/xml/xml_literal.hpp"
#include "read/xml/xml_outline.hpp"

namespace rdfsum {

/// Writes the outline of top-level node elements. It throws XmlFault at text and attributes for
/// which the grammar has no place, since Raptor would drop them.
class XmlGrammar final : public XmlContent {
 public:
  /// Takes the triples of plain properties, which are then left out of the outline: those of a
  /// named node that have only a text or an rdf:resource. Most are plain, and Raptor is slow. A
  /// top-level rdf:Description with nothing else is left out altogether.
  using Shortcut = std::function<void(std::string_view, std::string_view, std::string_view)>;

  /// `guard` says where errors are. The caller keeps `context` at the element that it hands on.
  /// `shortcut` may be empty.
  XmlGrammar(const XmlGuard& guard, XmlContext& context, XmlOutline& outline, Shortcut shortcut)
      : guard_{&guard}, context_{&context}, outline_{&outline}, shortcut_{std::move(shortcut)} {}

  /// Begins a new scope for rdf:nodeID and rdf:ID.
  void begin_graph();
  /// Forgets the elements that are open.
  void abandon();
  [[nodiscard]] bool in_xml_literal() const { return elements_.back().holds == Holds::xml; }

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
    std::size_t first_token = 0;
    /// Of a node that has a name.
    std::string term = {};
  };

  /// The innermost element, while it may be a plain property.
  struct Plain {
    bool open = false;
    std::string property, object;
    /// For the outline, should a node element turn up inside.
    std::string vocabulary, local;
  };

  /// The attributes of a tag that decide what its element is.
  struct Tag {
    std::optional<std::string_view> parse_type, datatype;
    std::string_view object;  ///< "rdf:resource" or "rdf:nodeID"
    bool has_properties = false;
    std::size_t other_names = 0;
    std::vector<std::string_view> rdf_names;
  };

  enum class Role { node, property };
  enum class Place { start_tag, end_tag, attribute };

  Role role_of(std::string_view name);
  [[nodiscard]] bool is_rdf(std::string_view name, std::string_view local) const;
  bool open_description(std::string_view name, std::span<const XmlAttribute> attributes);
  void write_description();
  bool open_plain(std::string_view name, std::span<const XmlAttribute> attributes);
  void close_plain();
  void read_attribute(const XmlAttribute& attribute, Role role, Tag& tag);
  void read_rdf_attribute(const XmlAttribute& attribute, Role role, Tag& tag);
  void write_end(std::string_view name, std::string term, XmlOutline::Form form, Role role);
  void begin_property(const Tag& tag);
  void write_name(std::string_view name, Place place, std::size_t ordinal = 0);
  void write_attribute(std::string_view name, std::string term, XmlOutline::Form form,
                       std::size_t ordinal = 0);
  void write_term(std::string term, XmlOutline::Form form);
  [[nodiscard]] std::string_view xml_name(const XmlAttribute& attribute) const;
  void check_size(std::size_t size) const;

  const XmlGuard* guard_;
  XmlContext* context_;
  XmlOutline* outline_;
  Shortcut shortcut_;
  Plain plain_;
  /// Whether the top-level element is an rdf:Description that the outline does not need yet.
  bool description_waits_ = false;
  XmlLiteral xml_literal_{context_->namespaces()};
  /// The document, and then each open element outside XML literals.
  std::vector<Element> elements_{1};
  std::vector<XmlOutline::Token> tokens_;
  /// Of the innermost element, while that may turn out to be a literal.
  std::string text_;
  std::string datatype_;
  std::uint64_t graphs_ = 0;
  tsl::robin_set<Digest, DigestHash> ids_;
};

}  // namespace rdfsum
