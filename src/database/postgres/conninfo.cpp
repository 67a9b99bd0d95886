#include "database/postgres/conninfo.hpp"

#include <fmt/core.h>
#include <libpq-fe.h>

#include <algorithm>

#include "base/handle.hpp"
#include "base/text.hpp"
#include "rdfsum/base/error.hpp"
#include "rdfsum/postgres/connections.hpp"

namespace rdfsum {
namespace {

std::string quote_value(const std::string& value) {
  if (!value.empty() && value.find_first_of(" \t\n'\\") == nowhere) return value;
  std::string text = "'";
  for (const char c : value) text.append(c == '\'' || c == '\\' ? "\\" : "").push_back(c);
  return text + "'";
}

/// An unescaped `@` or `/` in a URL's password makes libpq take some of it for the host, the port
/// or the database, all of which its messages show.
bool password_spilled(const std::string& url) {
  if (!url.starts_with("postgres") || url.find("://") == nowhere) return false;
  const std::string rest = url.substr(url.find("://") + 3);
  const std::size_t query = rest.find('?', rest.find('/') == nowhere ? 0 : rest.find('/'));
  const std::size_t last_at = rest.rfind('@', query);
  return last_at != nowhere && rest.find_first_of("@/") < last_at && rest.find(':') < last_at;
}

/// The end of the value that begins at `start`, in a connection string or a URL's query.
std::size_t end_of_value(const std::string& text, std::size_t start) {
  const bool in_quotes = start < text.size() && text[start] == '\'';
  std::size_t end = start + (in_quotes ? 1 : 0);
  const std::string_view stops = in_quotes ? "'" : " \n&";
  while (end < text.size() && stops.find(text[end]) == nowhere) end += text[end] == '\\' ? 2U : 1U;
  return std::min(end + (in_quotes ? 1 : 0), text.size());
}

}  // namespace

Conninfo parse_conninfo(const std::string& url) {
  if (url.find_first_of("=:@") == nowhere) {
    return url.empty() ? Conninfo{} : Conninfo{{"dbname", url}};
  }
  PQconninfoOption* const options =
      password_spilled(url) ? nullptr : PQconninfoParse(url.c_str(), nullptr);
  if (options == nullptr) {
    throw UsageError{"the database URL is malformed",
                     "write it like postgresql://user@host:5432/database, and percent-encode any "
                     "@ / : ? % in a password"};
  }
  return to_conninfo(options);
}

Conninfo to_conninfo(PQconninfoOption* array) {
  const Handle<PQconninfoOption, PQconninfoFree> options{array};
  if (!options) throw std::bad_alloc{};
  Conninfo conninfo;
  for (const PQconninfoOption* option = options.get(); option->keyword != nullptr; ++option) {
    if (option->val != nullptr) conninfo[option->keyword] = option->val;
  }
  return conninfo;
}

std::string without_secrets(const Conninfo& conninfo) {
  std::string text;
  for (const auto& [keyword, value] : conninfo) {
    if (keyword.ends_with("password") || keyword.ends_with("secret")) continue;
    append_item(text, keyword + "=" + quote_value(value), " ");
  }
  return text;
}

std::string mask_passwords(std::string_view text) {
  constexpr std::string_view mask = "***";
  std::string masked{text};
  for (std::size_t at = 0; (at = masked.find("://", at)) != nowhere;) {
    at += 3;
    const std::string word = masked.substr(at, masked.find_first_of(" \n", at) - at);
    const std::size_t colon = word.find(':');
    const std::size_t end = word.rfind('@');
    if (end != nowhere && colon < end) masked.replace(at + colon + 1, end - colon - 1, mask);
  }
  constexpr std::string_view keyword = "password";
  for (std::size_t at = 0; (at = lower_case(masked).find(keyword, at)) != nowhere;) {
    at = masked.find_first_not_of(' ', at + keyword.size());
    if (at == nowhere || masked[at] != '=') continue;
    at = std::min(masked.find_first_not_of(' ', at + 1), masked.size());
    masked.replace(at, end_of_value(masked, at) - at, mask);
  }
  return masked;
}

}  // namespace rdfsum
