#include "read/raptor/html.hpp"

#include <libxml/HTMLparser.h>

#include "base/handle.hpp"
#include "base/text.hpp"
#include "rdf/string_types.hpp"
#include "read/raptor/world.hpp"

namespace rdfsum {
namespace {

void append_as_xml(std::string& out, std::string_view text) {
  for (const char c : text) {
    switch (c) {
      case '&': out += "&amp;"; break;
      case '<': out += "&lt;"; break;
      case '>': out += "&gt;"; break;
      case '"': out += "&quot;"; break;
      default: out += c;
    }
  }
}

/// Pages have names that XML does not allow, as in `<o:p :class="wide">`. RDFa gives those no
/// meaning.
void append_element(std::string& out, const xmlNode& element) {
  const std::string_view written = from_raptor(element.name);
  const std::string_view name = is_local_name(written) ? written : "span";
  out.append("<").append(name);
  for (const xmlAttr* attribute = element.properties; attribute != nullptr;
       attribute = attribute->next) {
    const std::string_view key = from_raptor(attribute->name);
    if (!is_local_name(key) &&
        !(is_xml_name(key) && (key.starts_with("xml:") || key.starts_with("xmlns:")))) {
      continue;
    }
    out.append(" ").append(key).append("=\"");
    if (attribute->children != nullptr) {
      append_as_xml(out, from_raptor(attribute->children->content));
    }
    out += '"';
  }
  out += '>';
  for (const xmlNode* child = element.children; child != nullptr; child = child->next) {
    if (child->type == XML_ELEMENT_NODE) append_element(out, *child);
    if (child->type == XML_TEXT_NODE || child->type == XML_CDATA_SECTION_NODE) {
      append_as_xml(out, from_raptor(child->content));
    }
  }
  out.append("</").append(name).append(">");
}

}  // namespace

std::string html_as_xml(std::string_view page) {
  const Handle<htmlParserCtxt, htmlFreeParserCtxt> parser{htmlNewParserCtxt()};
  if (!parser) throw std::bad_alloc{};
  const Handle<xmlDoc, xmlFreeDoc> tree{
      htmlCtxtReadMemory(parser.get(), page.data(), static_cast<int>(page.size()), nullptr, "UTF-8",
                         HTML_PARSE_RECOVER | HTML_PARSE_NONET | HTML_PARSE_NOERROR |
                             HTML_PARSE_NOWARNING | HTML_PARSE_IGNORE_ENC)};
  // libxml2 stops where a page is past one of its limits, and still gives the tree so far.
  if (!tree || parser->disableSAX != 0) return {};
  std::string xml;
  if (const xmlNode* const root = xmlDocGetRootElement(tree.get())) append_element(xml, *root);
  return xml;
}

}  // namespace rdfsum
