#pragma once

#include <string>
#include <string_view>

namespace rdfsum {

/// Converts a web page in UTF-8 to well-formed XML, which is all that Raptor's reader of RDFa
/// takes. The XML has no comments and no DTD. Tags keep their order, but not always their lines.
/// The result is empty if the page has no element, or is past the limits of libxml2, such as 256
/// levels of elements.
std::string html_as_xml(std::string_view page);

}  // namespace rdfsum
