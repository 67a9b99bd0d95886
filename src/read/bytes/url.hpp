#pragma once

#include <string>
#include <string_view>

namespace rdfsum {

/// Whether the path begins with http:// or https://.
bool is_url(std::string_view path);

/// Gives the URL as it may be printed and stored: without user, password and fragment, and with the
/// values of parameters such as `token` masked.
std::string without_secrets(std::string_view url);

/// Like `without_secrets`, but drops the secret parameters altogether. The result serves as the
/// base of relative IRIs.
std::string public_url(std::string_view url);

/// Like `public_url`, but also drops the parameters with which a storage service signs a temporary
/// link.
std::string lasting_url(std::string_view url);

/// Gives a hash that tells apart even URLs that differ only in a masked value. Only 24 of its bits
/// depend on those values, which is too few to give one away.
std::string url_fingerprint(std::string_view url);

/// Whether credentials for `from` may be sent to `to`: it has the same scheme, host and port, or
/// only moves to https.
bool same_site(const std::string& from, const std::string& to);

}  // namespace rdfsum
