#pragma once

#include <string>
#include <string_view>

namespace rdfsum {

/// Whether it begins with http:// or https://.
bool is_url(std::string_view path);

/// As it may be printed and stored: without user, password and fragment, and with the values of
/// parameters such as `token` masked.
std::string without_secrets(std::string_view url);

/// The same without those parameters at all, as the base of relative IRIs.
std::string public_url(std::string_view url);

/// Also without the parameters by which a storage service signs a link for a while.
std::string lasting_url(std::string_view url);

/// Tells apart even URLs that differ only in a masked value. It has 24 bits of those, which are too
/// few to give one away.
std::string url_fingerprint(std::string_view url);

/// Whether credentials for one URL may go to another: it has the same scheme, host and port, or
/// only moves to https.
bool same_site(const std::string& from, const std::string& to);

}  // namespace rdfsum
