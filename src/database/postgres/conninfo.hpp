#pragma once

#include <map>
#include <string>

struct _PQconninfoOption;  // NOLINT(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp)

namespace rdfsum {

/// libpq's connection parameters by keyword.
using Conninfo = std::map<std::string, std::string>;

/// Reads a URL, a connection string or a database's name. The UsageError for a malformed one
/// repeats none of it, since any piece may be the password.
Conninfo parse_conninfo(const std::string& url);

/// Takes libpq's array, and frees it.
Conninfo to_conninfo(_PQconninfoOption* array);

/// A connection string without the secrets.
std::string without_secrets(const Conninfo& conninfo);

}  // namespace rdfsum
