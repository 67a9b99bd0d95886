#pragma once

#include <string>
#include <string_view>

namespace rdfsum {

/// A Content-Type, in lower case.
struct MediaType {
  std::string name;
  std::string charset;
};

MediaType parse_media_type(std::string_view header);

/// Whether Digest is among the challenges of WWW-Authenticate.
bool offers_digest(std::string_view challenges);

/// Gives the first target in a Link header that has this relation and, unless `type` is empty, this
/// type. Gives an empty string if there is none.
std::string link_in(std::string_view links, std::string_view relation, std::string_view type = {});

}  // namespace rdfsum
