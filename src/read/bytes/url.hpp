#pragma once

#include <string>
#include <string_view>

namespace rdfsum {

/// Whether it begins with http:// or https://.
bool is_url(std::string_view path);

/// As it may be printed and stored: without user, password and fragment, and with the values of
/// parameters such as `token` masked.
std::string without_secrets(std::string_view url);

/// Whether credentials for one URL may go to another: it has the same scheme, host and port, or
/// only moves to https.
bool same_site(const std::string& from, const std::string& to);

}  // namespace rdfsum
