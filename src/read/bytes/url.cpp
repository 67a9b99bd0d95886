#include "read/bytes/url.hpp"

#include <curl/curl.h>

#include <algorithm>
#include <array>
#include <optional>
#include <utility>

#include "base/digest.hpp"
#include "base/handle.hpp"
#include "base/text.hpp"

namespace rdfsum {
namespace {

bool is_secret_word(const std::string& word) {
  constexpr std::string_view whole =
      " auth authorization jwt key pass passcode passphrase pwd sig accesskey apikey appkey authkey"
      " licensekey privatekey secretkey sessionkey userkey ";
  constexpr std::array<std::string_view, 7> endings{
      "credential", "credentials", "passwd", "password", "secret", "signature", "token"};
  return whole.find(" " + word + " ") != nowhere ||
         std::ranges::any_of(endings,
                             [&](std::string_view ending) { return word.ends_with(ending); });
}

/// Goes by the words of the name, so that `api_key` and `apiKey` are secrets, and `keyword` is not.
bool names_a_secret(std::string_view parameter) {
  std::string word;
  char before = ' ';
  for (const char c : parameter.substr(0, parameter.find('='))) {
    const bool ends = !is_letter(c) || (c < 'a' && before >= 'a');
    if (ends && is_secret_word(lower_case(std::exchange(word, {})))) return true;
    if (is_letter(c)) word += c;
    before = c;
  }
  return is_secret_word(lower_case(word));
}

/// Gives the URL without user, password and fragment. `rewrite` gives each parameter's replacement,
/// or `nullopt` to drop the parameter.
template <class Rewrite>
std::string rewritten(std::string_view url, const Rewrite& rewrite) {
  std::string text{url};
  const std::size_t host = text.find("://") == nowhere ? 0 : text.find("://") + 3;
  // A password may have a ? or a # that was not encoded.
  if (const std::size_t at = text.substr(0, text.find('/', host)).rfind('@');
      at != nowhere && at >= host) {
    text.erase(host, at + 1 - host);
  }
  text.resize(std::min(text.size(), text.find('#')));
  std::string out = text.substr(0, text.find('?'));
  char separator = '?';
  for (std::size_t at = out.size(); at < text.size();) {
    const std::size_t end = std::min(text.find('&', at + 1), text.size());
    if (const std::optional<std::string> kept = rewrite(text.substr(at + 1, end - at - 1))) {
      out += std::exchange(separator, '&') + *kept;
    }
    at = end;
  }
  return out;
}

bool is_secret(const std::string& parameter) {
  return is_among(parameter, '=') && names_a_secret(parameter);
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
  return rewritten(url, [](const std::string& parameter) {
    return is_secret(parameter) ? parameter.substr(0, parameter.find('=')) + "=***" : parameter;
  });
}

std::string public_url(std::string_view url) {
  return rewritten(url, [](const std::string& parameter) {
    return is_secret(parameter) ? std::nullopt : std::optional{parameter};
  });
}

std::string lasting_url(std::string_view url) {
  return rewritten(url, [](const std::string& parameter) {
    const std::string name = lower_case(parameter);
    const bool signs =
        name.starts_with("x-amz-") || name.starts_with("x-goog-") || name.starts_with("expires=");
    return signs || is_secret(parameter) ? std::nullopt : std::optional{parameter};
  });
}

std::string url_fingerprint(std::string_view url) {
  const std::string whole = rewritten(url, [](const std::string& parameter) { return parameter; });
  return to_hex(digest(without_secrets(url))) + to_hex(digest(whole)).substr(0, 6);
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
