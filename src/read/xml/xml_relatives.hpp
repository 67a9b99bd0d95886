#pragma once

#include <span>
#include <string_view>

#include "read/xml/xml_context.hpp"
#include "read/xml/xml_guard.hpp"

/// This file recognizes the syntaxes that look like RDF/XML 1.1, and would give wrong triples if
/// they were read as that.

namespace rdfsum {

/// Throws SyntaxError if a tag has an attribute of RDF/XML 1.2.
void refuse_rdfxml_12(std::span<const XmlAttribute> attributes, const XmlContext& context,
                      const XmlGuard& guard);

/// Watches the first two levels of a document for OWL/XML.
class OwlXmlWatch {
 public:
  /// Whether this tag, which `context` has just opened, shows the document to be OWL/XML.
  bool sees(std::string_view name, std::span<const XmlAttribute> attributes,
            const XmlContext& context);

 private:
  bool in_ontology_ = false;
};

}  // namespace rdfsum
