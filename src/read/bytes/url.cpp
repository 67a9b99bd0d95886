#include "read/bytes/url.hpp"

#include <curl/curl.h>

#include <algorithm>
#include <array>

#include "base/handle.hpp"
#include "base/text.hpp"

namespace rdfsum {
namespace {

bool names_a_secret(std::string_view parameter) {
  constexpr std::array<std::string_view, 8> words{"auth", "credential", "key", "pass",
                                                  "pwd",  "secret",     "sig", "token"};
  const std::string name = lower_case(parameter);
  return std::any_of(words.begin(), words.end(),
                     [&](std::string_view word) { return name.find(word) != nowhere; });
}

std::string part_of(const std::string& url, CURLUPart part) {
  const Handle<CURLU, curl_url_cleanup> parsed{curl_url()};
  char* text = nullptr;
  if (curl_url_set(parsed.get(), CURLUPART_URL, url.c_str(), 0) != CURLUE_OK ||
      curl_url_get(parsed.get(), part, &text, CURLU_DEFAULT_PORT) != CURLUE_OK) {
    return "";
  }
  return lower_case(Handle<char, curl_free>{text}.get());
}

}  // namespace

bool is_url(std::string_view path) {
  const std::string start = lower_case(path.substr(0, 8));
  return start.starts_with("http://") || start == "https://";
}

std::string without_secrets(std::string_view url) {
  std::string shown{url};
  const std::size_t host = shown.find("://") == nowhere ? 0 : shown.find("://") + 3;
  if (const std::size_t at = shown.substr(0, shown.find('/', host)).rfind('@');
      at != nowhere && at >= host) {
    shown.erase(host, at + 1 - host);
  }
  shown.resize(std::min(shown.size(), shown.find('#')));
  for (std::size_t at = shown.find('?'); at != nowhere; at = shown.find('&', at + 1)) {
    const std::size_t end = std::min(shown.find('&', at + 1), shown.size());
    const std::size_t equals = shown.find('=', at);
    if (equals < end && names_a_secret(shown.substr(at, equals - at))) {
      shown.replace(equals + 1, end - equals - 1, "***");
    }
  }
  return shown;
}

bool same_site(const std::string& from, const std::string& to) {
  const auto place = [](const std::string& url) {
    return part_of(url, CURLUPART_SCHEME) + ":" + part_of(url, CURLUPART_PORT);
  };
  const std::string host = part_of(from, CURLUPART_HOST);
  return !host.empty() && host == part_of(to, CURLUPART_HOST) &&
         (place(from) == place(to) || (place(from) == "http:80" && place(to) == "https:443"));
}

}  // namespace rdfsum
