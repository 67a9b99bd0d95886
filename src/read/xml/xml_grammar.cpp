#include "read/xml/xml_grammar.hpp"

#include <fmt/core.h>
#include <raptor2.h>

#include <algorithm>

#include "base/ranges.hpp"
#include "base/text.hpp"
#include "rdf/iri.hpp"
#include "rdf/term.hpp"
#include "read/xml/xml_relatives.hpp"

namespace rdfsum {
namespace {

using Form = XmlOutline::Form;

constexpr std::string_view xml_literal_type =
    "<http://www.w3.org/1999/02/22-rdf-syntax-ns#XMLLiteral>";

/// Of the attributes that are not XML's own. `only` is set to that one.
bool has_at_most_one(std::span<const XmlAttribute> attributes, const XmlAttribute*& only) {
  for (const XmlAttribute& attribute : attributes) {
    if (!is_reserved(attribute.name) && std::exchange(only, &attribute) != nullptr) return false;
  }
  return true;
}

}  // namespace

void XmlGrammar::begin_graph() {
  ++graphs_;
  if (!ids_.empty()) ids_ = {};
}

void XmlGrammar::abandon() {
  elements_.resize(1);
  tokens_.clear();
  plain_.open = description_waits_ = false;
  xml_literal_ = XmlLiteral{context_->namespaces()};
}

void XmlGrammar::open(std::string_view name, std::span<const XmlAttribute> attributes) {
  context_->check_prefixes(name, attributes);
  if (in_xml_literal()) {
    xml_literal_.open(name, attributes);
    return check_size(xml_literal_.size());
  }
  refuse_rdfxml_12(attributes, *context_, *guard_);
  const Role role = role_of(name);
  if (std::exchange(plain_.open, false)) {
    write_description();
    outline_->write("<");
    outline_->write_name(plain_.vocabulary, plain_.local, 0);
    outline_->end_tag(guard_->line());
  }
  if (role == Role::property ? open_plain(name, attributes) : open_description(name, attributes)) {
    return;
  }
  write_description();
  elements_.push_back({.holds = Holds::properties, .first_token = tokens_.size()});
  outline_->write("<");
  write_name(name, Place::start_tag);
  Tag tag;
  for (const XmlAttribute& attribute : attributes) {
    if (!is_reserved(attribute.name)) read_attribute(attribute, role, tag);
  }
  if (role == Role::property) begin_property(tag);
  outline_->end_tag(guard_->line());
}

void XmlGrammar::close(std::string_view name) {
  if (xml_literal_.inside_element()) return xml_literal_.close(name);
  if (plain_.open) return close_plain();
  if (std::exchange(description_waits_, false)) return elements_.pop_back();
  const Element element = std::move(elements_.back());
  if (element.holds == Holds::xml) {
    write_term(context_->literal(xml_literal_.take(), xml_literal_type), Form::value);
  } else if (element.holds == Holds::text_or_node) {
    write_term(context_->literal(text_, datatype_), Form::value);
  }
  outline_->write("</");
  write_name(name, Place::end_tag);

  elements_.pop_back();
  // A node that is a property's object is needed until that property ends.
  if (elements_.back().holds != Holds::nothing) {
    for (; tokens_.size() > element.first_token; tokens_.pop_back()) {
      outline_->release(tokens_.back());
    }
  }
  outline_->end_tag(guard_->line());
}

void XmlGrammar::text(std::string_view part) {
  const Element& element = elements_.back();
  if (element.holds == Holds::xml) {
    xml_literal_.text(part);
    check_size(xml_literal_.size());
  } else if (element.holds == Holds::text_or_node) {
    check_size(text_.append(part).size());
  } else if (without_spaces(part).empty()) {
    return;
  } else if (element.holds == Holds::nothing) {
    throw guard_->fault(fmt::format("a property cannot have both {} and text", element.filled_by));
  } else {
    throw guard_->fault(fmt::format("expected a {} element, found text",
                                    element.holds == Holds::nodes ? "node" : "property"));
  }
}

void XmlGrammar::comment(std::string_view text) {
  if (in_xml_literal()) xml_literal_.comment(text);
  check_size(xml_literal_.size());
}

void XmlGrammar::instruction(std::string_view target, std::string_view data) {
  if (in_xml_literal()) xml_literal_.instruction(target, data);
  check_size(xml_literal_.size());
}

XmlGrammar::Role XmlGrammar::role_of(std::string_view name) {
  if (context_->namespaces().find(QualifiedName{name}.prefix).empty()) {
    throw guard_->fault(fmt::format("the element '{}' has no namespace", name));
  }
  Element& parent = elements_.back();
  if (parent.holds == Holds::properties) return Role::property;
  if (parent.holds == Holds::nodes) return Role::node;
  std::string_view rival = parent.filled_by;
  if (parent.holds == Holds::text_or_node && !without_spaces(text_).empty()) rival = "text";
  if (!rival.empty()) {
    throw guard_->fault(
        fmt::format("a property cannot have both {} and the element '{}'", rival, name));
  }
  parent.holds = Holds::nothing;
  parent.filled_by = "a node element";
  return Role::node;
}

bool XmlGrammar::is_rdf(std::string_view name, std::string_view local) const {
  const QualifiedName parts{name};
  return parts.local == local && !parts.prefix.empty() &&
         context_->namespaces().find(parts.prefix) == rdf_namespace;
}

bool XmlGrammar::open_description(std::string_view name, std::span<const XmlAttribute> attributes) {
  const XmlAttribute* only = nullptr;
  if (!shortcut_ || elements_.size() > 1 || !is_rdf(name, "Description") ||
      !has_at_most_one(attributes, only) || only == nullptr || !is_rdf(only->name, "about")) {
    return false;
  }
  elements_.push_back({.holds = Holds::properties,
                       .first_token = tokens_.size(),
                       .term = context_->iri(only->value)});
  check_size(elements_.back().term.size());
  return description_waits_ = true;
}

void XmlGrammar::write_description() {
  if (!std::exchange(description_waits_, false)) return;
  outline_->write("<rdf:Description rdf:about=\"");
  write_term(elements_[1].term, Form::value);
  outline_->write("\"");
  outline_->end_tag(guard_->line());
  // The token is the description's, and has to outlast a property that is open.
  if (elements_.size() > 2) elements_.back().first_token = tokens_.size();
}

bool XmlGrammar::open_plain(std::string_view name, std::span<const XmlAttribute> attributes) {
  const XmlAttribute* only = nullptr;
  if (!shortcut_ || elements_.back().term.empty() || !has_at_most_one(attributes, only)) {
    return false;
  }
  const bool links = only != nullptr && is_rdf(only->name, "resource");
  if (only != nullptr && !links && !is_rdf(only->name, "datatype")) return false;
  const auto [prefix, local] = QualifiedName{name};
  const std::string_view vocabulary = context_->namespaces().find(prefix);
  if ((vocabulary == rdf_namespace && !(links && local == "type")) || !is_absolute(vocabulary) ||
      context_->is_to_mend(vocabulary) || local.find(':') != std::string_view::npos) {
    return false;
  }

  elements_.push_back({.first_token = tokens_.size()});
  Tag tag;
  if (links) {
    tag.object = "rdf:resource";
    plain_.object = context_->iri(only->value);
  } else if (only != nullptr) {
    tag.datatype = only->value;
  }
  begin_property(tag);
  plain_.vocabulary = vocabulary;
  plain_.local = local;
  plain_.property.assign(1, '<');
  append_iri_text(plain_.property, vocabulary);
  plain_.property.append(local).push_back('>');
  return plain_.open = true;
}

void XmlGrammar::close_plain() {
  if (elements_.back().holds == Holds::text_or_node) {
    plain_.object = context_->literal(text_, datatype_);
  }
  check_size(plain_.object.size());
  plain_.open = false;
  elements_.pop_back();
  shortcut_(elements_.back().term, plain_.property, plain_.object);
}

void XmlGrammar::read_attribute(const XmlAttribute& attribute, Role role, Tag& tag) {
  const QualifiedName parts{attribute.name};
  // Early RDF/XML wrote about, resource and the like without a prefix.
  const std::string_view vocabulary =
      parts.prefix.empty() ? rdf_namespace : context_->namespaces().find(parts.prefix);
  if (vocabulary == rdf_namespace) return read_rdf_attribute(attribute, role, tag);
  tag.has_properties = true;
  write_attribute(attribute.name, context_->literal(attribute.value), Form::value,
                  tag.other_names++);
}

void XmlGrammar::read_rdf_attribute(const XmlAttribute& attribute, Role role, Tag& tag) {
  const auto& [name, value] = attribute;
  const std::string_view local = QualifiedName{name}.local;
  if (contains(tag.rdf_names, local)) {
    throw guard_->fault(fmt::format("rdf:{} is given twice", local));
  }
  tag.rdf_names.push_back(local);
  const bool of_properties = local == "resource" || local == "datatype" || local == "parseType";
  if (role == Role::node ? of_properties : local == "about") {
    throw guard_->fault(fmt::format("a {} element cannot have rdf:{}",
                                    role == Role::node ? "node" : "property", local));
  }

  if (local == "resource" || local == "nodeID") {
    if (!tag.object.empty()) {
      throw guard_->fault("a property cannot have both rdf:resource and rdf:nodeID");
    }
    tag.object = local == "resource" ? "rdf:resource" : "rdf:nodeID";
  }
  if (local == "about" || local == "resource") {
    write_end(name, context_->iri(value), Form::value, role);
  } else if (local == "nodeID") {
    write_end(name, fmt::format("_:{}.{}", graphs_, xml_name(attribute)), Form::name, role);
  } else if (local == "ID") {
    std::string term = context_->iri(fmt::format("#{}", xml_name(attribute)));
    if (!ids_.insert(digest(term)).second) {
      throw guard_->fault(fmt::format("rdf:ID=\"{}\" is used twice with the same base", value));
    }
    write_end(name, std::move(term), Form::name, role);
  } else if (local == "datatype") {
    tag.datatype = value;
  } else if (local == "parseType") {
    tag.parse_type = without_spaces(value);
    // Any other is an XML literal, which is plain text in the outline.
    if (tag.parse_type == "Resource" || tag.parse_type == "Collection" ||
        lower_case(*tag.parse_type) == "daml:collection") {
      outline_->write(" ");
      write_name(name, Place::attribute);
      outline_->write(fmt::format("=\"{}\"", *tag.parse_type));
      elements_.back().holds = tag.parse_type == "Resource" ? Holds::properties : Holds::nodes;
    } else {
      elements_.back().holds = Holds::xml;
    }
  } else {
    tag.has_properties = true;
    write_attribute(name, local == "type" ? context_->iri(value) : context_->literal(value),
                    Form::value);
  }
}

/// An attribute that names a node: the element's own, or else another.
void XmlGrammar::write_end(std::string_view name, std::string term, Form form, Role role) {
  if (role == Role::node) elements_.back().term = term;
  write_attribute(name, std::move(term), form);
}

void XmlGrammar::begin_property(const Tag& tag) {
  Element& element = elements_.back();
  text_.clear();
  datatype_ = tag.datatype ? context_->iri(*tag.datatype) : "";
  std::string_view object = tag.object;
  if (object.empty() && tag.has_properties) object = "property attributes";
  const auto refuse_both = [&](std::string_view one, std::string_view other) {
    throw guard_->fault(fmt::format("a property cannot have both {} and {}", one, other));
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

void XmlGrammar::write_name(std::string_view name, Place place, std::size_t ordinal) {
  const auto [prefix, local] = QualifiedName{name};
  if (place == Place::attribute && prefix.empty()) return outline_->write(name);
  const std::string_view vocabulary = context_->namespaces().find(prefix);
  if (vocabulary == rdf_namespace) {
    outline_->write("rdf:");
    outline_->write(local);
  } else if (context_->is_to_mend(vocabulary)) {
    if (place != Place::end_tag) context_->count_repair(repair::iri_characters);
    outline_->write_name(mended_iri(vocabulary), local, ordinal);
  } else {
    outline_->write_name(vocabulary, local, ordinal);
  }
}

void XmlGrammar::write_attribute(std::string_view name, std::string term, Form form,
                                 std::size_t ordinal) {
  outline_->write(" ");
  write_name(name, Place::attribute, ordinal);
  outline_->write("=\"");
  write_term(std::move(term), form);
  outline_->write("\"");
}

void XmlGrammar::write_term(std::string term, Form form) {
  check_size(term.size());
  tokens_.push_back(outline_->keep(std::move(term)));
  outline_->write(tokens_.back(), form);
}

std::string_view XmlGrammar::xml_name(const XmlAttribute& attribute) const {
  // The names of XML 1.1 are also those of the fifth edition of XML 1.0.
  constexpr int xml_version = 11;
  const std::string_view name = without_spaces(attribute.value);
  if (name.empty() || raptor_xml_name_check(reinterpret_cast<const unsigned char*>(name.data()),
                                            name.size(), xml_version) == 0) {
    throw guard_->fault(
        fmt::format("{}=\"{}\" is not an XML name", attribute.name, printable(shorten(name, 100))));
  }
  return name;
}

void XmlGrammar::check_size(std::size_t size) const {
  if (size > max_term_size) throw guard_->fault(term_too_long);
}

}  // namespace rdfsum
