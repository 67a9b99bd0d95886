#pragma once

#include <map>
#include <string>

namespace rdfsum {

/// libpq's connection parameters by keyword.
using Conninfo = std::map<std::string, std::string>;

/// Reads a URL, a connection string or a database's name. The UsageError for a malformed one
/// repeats none of it, since any piece may be the password.
Conninfo parse_conninfo(const std::string& url);

/// A connection string without the secrets.
std::string without_secrets(const Conninfo& conninfo);

}  // namespace rdfsum
