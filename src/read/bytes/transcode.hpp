#pragma once

#include <memory>
#include <string>

#include "read/bytes/source.hpp"

namespace rdfsum {

/// The source as UTF-8, or null if it is that already. The encoding is the one of its byte order
/// mark, else `asked`, else the one that its XML declaration names.
std::unique_ptr<Source> transcode(Source& source, const std::string& asked);

/// Throws UsageError unless iconv knows the encoding, or it is empty.
void check_encoding(const std::string& encoding);

/// Blanks out the encoding in the XML declaration of a source that is UTF-8 by now.
void drop_declared_encoding(Source& source);

inline constexpr std::string_view utf8_bom = "\xEF\xBB\xBF";

}  // namespace rdfsum
