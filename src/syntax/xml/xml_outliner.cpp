#include "syntax/xml/xml_outliner.hpp"

#include <fmt/core.h>
#include <raptor2.h>

#include <algorithm>

#include "base/text.hpp"
#include "rdf/iri.hpp"
#include "rdf/term.hpp"

namespace rdfsum {
namespace {

using Form = XmlOutline::Form;

constexpr std::string_view rdf_namespace = "http://www.w3.org/1999/02/22-rdf-syntax-ns#";
constexpr std::string_view xsi_namespace = "http://www.w3.org/2001/XMLSchema-instance";
constexpr std::string_view xml_literal_type =
    "<http://www.w3.org/1999/02/22-rdf-syntax-ns#XMLLiteral>";

std::string_view trimmed(std::string_view text) {
  const auto is_space = [](char c) { return c == ' ' || c == '\n' || c == '\t' || c == '\r'; };
  while (!text.empty() && is_space(text.front())) text.remove_prefix(1);
  while (!text.empty() && is_space(text.back())) text.remove_suffix(1);
  return text;
}

/// RDF/XML gives no meaning to an attribute whose name begins with "xml".
bool is_reserved(std::string_view name) { return lower_case(name.substr(0, 3)) == "xml"; }

}  // namespace

XmlOutliner::XmlOutliner(const Document& document, const XmlGuard& guard, XmlOutline& outline)
    : document_{&document}, guard_{&guard}, outline_{&outline}, bases_{document.base} {}

void XmlOutliner::open(std::string_view name, std::span<const XmlAttribute> attributes) {
  declare_namespaces(name, attributes);
  if (in_xml_literal()) {
    xml_literal_.open(name, attributes);
    return check_size(xml_literal_.size());
  }
  const Role role = role_of(name);
  elements_.push_back({.holds = role == Role::root ? Holds::nodes : Holds::properties,
                       .first_token = tokens_.size()});
  outline_->write("<");
  outline_->write(name);
  read_xml_attributes(attributes);
  Tag tag;
  for (const XmlAttribute& attribute : attributes) {
    if (!is_reserved(attribute.name)) read_attribute(attribute, role, tag);
  }
  if (role == Role::property) begin_property(tag);
  outline_->end_tag(guard_->line());
}

void XmlOutliner::close(std::string_view name) {
  if (xml_literal_.inside_element()) {
    namespaces_.close();
    return xml_literal_.close(name);
  }
  const Element element = elements_.back();
  if (element.holds == Holds::xml) {
    write_term(literal(xml_literal_.take(), xml_literal_type), Form::value);
  } else if (element.holds == Holds::text_or_node) {
    write_term(literal(text_, datatype_), Form::value);
  }
  outline_->write("</");
  outline_->write(name);

  namespaces_.close();
  if (element.has_base) bases_.pop_back();
  if (element.has_language) languages_.pop_back();
  elements_.pop_back();
  // A node that is a property's object is needed until that property ends.
  if (elements_.back().holds != Holds::nothing) {
    for (; tokens_.size() > element.first_token; tokens_.pop_back()) {
      outline_->release(tokens_.back());
    }
  }
  outline_->end_tag(guard_->line());
}

void XmlOutliner::text(std::string_view part) {
  const Element& element = elements_.back();
  if (element.holds == Holds::xml) {
    xml_literal_.text(part);
    check_size(xml_literal_.size());
  } else if (element.holds == Holds::text_or_node) {
    check_size(text_.append(part).size());
  } else if (trimmed(part).empty()) {
    return;
  } else if (element.holds == Holds::nothing) {
    throw guard_->error(fmt::format("a property cannot have both {} and text", element.filled_by));
  } else {
    throw guard_->error(fmt::format("expected a {} element, found text",
                                    element.holds == Holds::nodes ? "node" : "property"));
  }
}

void XmlOutliner::comment(std::string_view text) {
  if (in_xml_literal()) xml_literal_.comment(text);
  check_size(xml_literal_.size());
}

void XmlOutliner::instruction(std::string_view target, std::string_view data) {
  if (in_xml_literal()) xml_literal_.instruction(target, data);
  check_size(xml_literal_.size());
}

void XmlOutliner::declare_namespaces(std::string_view name,
                                     std::span<const XmlAttribute> attributes) {
  namespaces_.open();
  for (const XmlAttribute& attribute : attributes) {
    const auto prefix = QualifiedName{attribute.name}.declares();
    if (!prefix) continue;
    const std::string_view iri = trimmed(attribute.value);
    namespaces_.declare(*prefix, iri);
    if (!iri.empty()) document_->report.prefixes.emplace(*prefix, iri_of(iri_term(iri)));
  }
  const auto check_prefix = [&](std::string_view used) {
    const auto [prefix, local] = QualifiedName{used};
    if (local.empty()) throw guard_->error(fmt::format("'{}' is a prefix without a name", used));
    if (prefix.empty() || !namespaces_.find(prefix).empty()) return;
    throw guard_->error(fmt::format("the prefix '{}:' is not declared", prefix));
  };
  check_prefix(name);
  for (const XmlAttribute& attribute : attributes) {
    if (!is_reserved(attribute.name)) check_prefix(attribute.name);
  }
}

XmlOutliner::Role XmlOutliner::role_of(std::string_view name) {
  const QualifiedName parts{name};
  const std::string_view vocabulary = namespaces_.find(parts.prefix);
  const bool outermost = elements_.size() == 1;
  if (vocabulary.empty()) {
    throw guard_->error(fmt::format("{}the element '{}' has no namespace",
                                    outermost ? "this seems to be XML that is not RDF/XML: " : "",
                                    name));
  }
  if (outermost && vocabulary == rdf_namespace && parts.local == "RDF") return Role::root;

  Element& parent = elements_.back();
  if (parent.holds == Holds::properties) return Role::property;
  if (parent.holds == Holds::nodes) return Role::node;
  std::string_view rival = parent.filled_by;
  if (parent.holds == Holds::text_or_node && !trimmed(text_).empty()) rival = "text";
  if (!rival.empty()) {
    throw guard_->error(
        fmt::format("a property cannot have both {} and the element '{}'", rival, name));
  }
  parent.holds = Holds::nothing;
  parent.filled_by = "a node element";
  return Role::node;
}

void XmlOutliner::read_xml_attributes(std::span<const XmlAttribute> attributes) {
  for (const auto& [name, written] : attributes) {
    const std::string_view value = trimmed(written);
    if (name == "xml:lang") {
      elements_.back().has_language = true;
      languages_.push_back(replace_all(std::string{value}, "_", "-"));
    } else if (name == "xml:base") {
      elements_.back().has_base = true;
      const bool resolves = is_absolute(value) || !bases_.back().empty();
      bases_.push_back(resolves ? resolve_iri(bases_.back(), value) : "");
    } else if (QualifiedName{name}.declares()) {
      write_namespace(name, value);
    }
  }
}

void XmlOutliner::read_attribute(const XmlAttribute& attribute, Role role, Tag& tag) {
  const QualifiedName parts{attribute.name};
  // Early RDF/XML wrote about, resource and the like without a prefix.
  const std::string_view vocabulary =
      parts.prefix.empty() ? rdf_namespace : namespaces_.find(parts.prefix);
  if (role == Role::root) {
    // A schema's location is a note to validators, and says nothing about the graph.
    if (vocabulary == xsi_namespace) return;
    throw guard_->error(fmt::format("rdf:RDF cannot have the attribute '{}'", attribute.name));
  }
  if (vocabulary == rdf_namespace) return read_rdf_attribute(attribute, role, tag);
  tag.has_properties = true;
  write_attribute(attribute.name, literal(attribute.value), Form::value);
}

void XmlOutliner::read_rdf_attribute(const XmlAttribute& attribute, Role role, Tag& tag) {
  const auto& [name, value] = attribute;
  const std::string_view local = QualifiedName{name}.local;
  if (std::find(tag.rdf_names.begin(), tag.rdf_names.end(), local) != tag.rdf_names.end()) {
    throw guard_->error(fmt::format("rdf:{} is given twice", local));
  }
  tag.rdf_names.push_back(local);
  const bool of_properties = local == "resource" || local == "datatype" || local == "parseType";
  if (role == Role::node ? of_properties : local == "about") {
    throw guard_->error(fmt::format("a {} element cannot have rdf:{}",
                                    role == Role::node ? "node" : "property", local));
  }

  if (local == "resource" || local == "nodeID") {
    if (!tag.object.empty()) {
      throw guard_->error("a property cannot have both rdf:resource and rdf:nodeID");
    }
    tag.object = local == "resource" ? "rdf:resource" : "rdf:nodeID";
  }
  if (local == "about" || local == "resource") {
    write_attribute(name, iri(value), Form::value);
  } else if (local == "nodeID") {
    write_attribute(name, fmt::format("_:{}", xml_name(attribute)), Form::name);
  } else if (local == "ID") {
    std::string term = iri(fmt::format("#{}", xml_name(attribute)));
    if (!ids_.insert(digest(term)).second) {
      throw guard_->error(fmt::format("rdf:ID=\"{}\" is used twice with the same base", value));
    }
    write_attribute(name, std::move(term), Form::name);
  } else if (local == "datatype") {
    tag.datatype = value;
  } else if (local == "parseType") {
    tag.parse_type = trimmed(value);
    // Any other is an XML literal, which is plain text in the outline.
    if (tag.parse_type == "Resource" || tag.parse_type == "Collection" ||
        lower_case(*tag.parse_type) == "daml:collection") {
      outline_->write(fmt::format(" {}=\"{}\"", name, *tag.parse_type));
      elements_.back().holds = tag.parse_type == "Resource" ? Holds::properties : Holds::nodes;
    } else {
      elements_.back().holds = Holds::xml;
    }
  } else {
    tag.has_properties = true;
    write_attribute(name, local == "type" ? iri(value) : literal(value), Form::value);
  }
}

void XmlOutliner::begin_property(const Tag& tag) {
  Element& element = elements_.back();
  text_.clear();
  datatype_ = tag.datatype ? iri(*tag.datatype) : "";
  std::string_view object = tag.object;
  if (object.empty() && tag.has_properties) object = "property attributes";
  const auto refuse_both = [&](std::string_view one, std::string_view other) {
    throw guard_->error(fmt::format("a property cannot have both {} and {}", one, other));
  };
  if (tag.parse_type) {
    if (!object.empty()) refuse_both("rdf:parseType", object);
    const bool agree = element.holds == Holds::xml && datatype_ == xml_literal_type;
    if (tag.datatype && !agree) refuse_both("rdf:parseType", "rdf:datatype");
  } else if (!object.empty()) {
    if (tag.datatype) refuse_both("rdf:datatype", object);
    element.holds = Holds::nothing;
    element.filled_by = object;
  } else {
    element.holds = Holds::text_or_node;
    if (tag.datatype) element.filled_by = "rdf:datatype";
  }
}

void XmlOutliner::write_namespace(std::string_view attribute, std::string_view iri) {
  // No name in the outline has a prefix that stands for nothing, and xml: needs no declaration.
  if (iri.empty() || attribute == "xmlns:xml") return;
  if (iri == rdf_namespace) return outline_->write(fmt::format(" {}=\"{}\"", attribute, iri));
  write_attribute(attribute, iri_term(iri), Form::vocabulary);
}

void XmlOutliner::write_attribute(std::string_view name, std::string term, Form form) {
  outline_->write(" ");
  outline_->write(name);
  outline_->write("=\"");
  write_term(std::move(term), form);
  outline_->write("\"");
}

void XmlOutliner::write_term(std::string term, Form form) {
  check_size(term.size());
  tokens_.push_back(outline_->keep(std::move(term)));
  outline_->write(tokens_.back(), form);
}

std::string XmlOutliner::iri(std::string_view reference) const {
  reference = trimmed(reference);
  if (is_absolute(reference)) return iri_term(reference);
  if (bases_.back().empty()) throw guard_->error(relative_iri);
  return iri_term(resolve_iri(bases_.back(), reference));
}

std::string XmlOutliner::literal(std::string_view text, std::string_view datatype) const {
  const std::string_view language = datatype.empty() ? languages_.back() : std::string_view{};
  if (!language.empty() && !is_language_tag(language)) {
    throw guard_->error(fmt::format("xml:lang=\"{}\" is not a language tag", language));
  }
  return literal_term(text, language, datatype);
}

std::string_view XmlOutliner::xml_name(const XmlAttribute& attribute) const {
  // The names of XML 1.1 are also those of the fifth edition of XML 1.0.
  constexpr int xml_version = 11;
  const std::string_view name = trimmed(attribute.value);
  if (name.empty() || raptor_xml_name_check(reinterpret_cast<const unsigned char*>(name.data()),
                                            name.size(), xml_version) == 0) {
    throw guard_->error(
        fmt::format("{}=\"{}\" is not an XML name", attribute.name, shorten(name, 100)));
  }
  return name;
}

void XmlOutliner::check_size(std::size_t size) const {
  if (size > max_term_size) throw guard_->error(term_too_long);
}

}  // namespace rdfsum
