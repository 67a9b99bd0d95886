#include "read/bytes/http.hpp"

#include <curl/curl.h>
#include <fmt/core.h>

#include <array>

#include "base/environment.hpp"
#include "base/handle.hpp"
#include "base/stopwatch.hpp"
#include "base/text.hpp"
#include "read/bytes/http_headers.hpp"
#include "read/bytes/url.hpp"

namespace rdfsum {
namespace {

using Cause = TransientError::Cause;

constexpr int most_redirects = 20;

double seconds_of_silence() {
  const std::string text = environment("RDFSUM_HTTP_TIMEOUT");
  const int seconds = text.empty() ? 300 : parse_number<int>(text).value_or(0);
  if (seconds < 1) {
    throw UsageError{fmt::format("RDFSUM_HTTP_TIMEOUT is '{}', and not a number of seconds", text)};
  }
  return seconds;
}

bool may_pass(CURLcode code) {
  return code == CURLE_COULDNT_CONNECT || code == CURLE_PARTIAL_FILE || code == CURLE_GOT_NOTHING ||
         code == CURLE_SEND_ERROR || code == CURLE_RECV_ERROR || code == CURLE_HTTP2 ||
         code == CURLE_HTTP2_STREAM || code == CURLE_OPERATION_TIMEDOUT;
}

/// Gives the first line of a server's explanation, unless that is a web page.
std::string excerpt_of(std::string body) {
  body.erase(0, body.find_first_not_of(" \r\n"));
  if (body.empty() || body.starts_with('<')) return "";
  for (const char* const secret : {"RDFSUM_HTTP_PASSWORD", "RDFSUM_HTTP_TOKEN"}) {
    if (const std::string text = environment(secret); !text.empty()) {
      body = replace_all(std::move(body), text, "***");
    }
  }
  const std::size_t end = body.starts_with('{') ? body.size() : body.find_first_of("\r\n");
  return ": " + printable(shorten(replace_all(body.substr(0, end), "\n", " "), 300));
}

}  // namespace

struct HttpClient::Pool {
  Handle<CURLM, curl_multi_cleanup> multi;
  double patience = seconds_of_silence();
  bool digest = false;
};

/// One request and its answer. libcurl only runs while the reader waits for bytes, so a slow reader
/// slows the server and nothing piles up.
class HttpClient::Transfer {
 public:
  Transfer(Pool& pool, const HttpRequest& request, std::string name)
      : pool_{&pool}, url_{request.url}, name_{std::move(name)}, easy_{curl_easy_init()} {
    set(CURLOPT_URL, url_.c_str());
    set(CURLOPT_PROTOCOLS_STR, "http,https");
    set(CURLOPT_USERAGENT, "rdfsum/" RDFSUM_VERSION " (summarizes RDF datasets) libcurl");
    set(CURLOPT_NOSIGNAL, 1L);
    set(CURLOPT_BUFFERSIZE, 1L << 18U);
    set(CURLOPT_ERRORBUFFER, problem_.data());
    set(CURLOPT_WRITEFUNCTION, &Transfer::receive);
    set(CURLOPT_WRITEDATA, this);
    for (const std::string& line : request.headers) {
      headers_.reset(curl_slist_append(headers_.release(), line.c_str()));
    }
    set(CURLOPT_HTTPHEADER, headers_.get());
    if (!request.form.empty()) set(CURLOPT_COPYPOSTFIELDS, request.form.c_str());
    if (request.compressed) set(CURLOPT_ACCEPT_ENCODING, "");
    // The curl program reads these variables, but libcurl does not.
    set_from(CURLOPT_CAPATH, "SSL_CERT_DIR");
    if (!set_from(CURLOPT_CAINFO, "CURL_CA_BUNDLE")) set_from(CURLOPT_CAINFO, "SSL_CERT_FILE");
    if (request.with_credentials) set_credentials();
    curl_multi_add_handle(pool_->multi.get(), easy_.get());
  }
  Transfer(const Transfer&) = delete;
  Transfer& operator=(const Transfer&) = delete;
  ~Transfer() { curl_multi_remove_handle(pool_->multi.get(), easy_.get()); }

  [[nodiscard]] const std::string& url() const { return url_; }
  [[nodiscard]] CURL* easy() const { return easy_.get(); }

  /// Gives the bytes that have arrived and are not yet taken; empty at the end. A failure is thrown
  /// only after the bytes before it are taken.
  std::string_view wait() {
    if (taken_ < body_.size()) return std::string_view{body_}.substr(taken_);
    body_.clear();
    taken_ = 0;
    for (const Stopwatch silence; !done_ && body_.empty();) {
      int running = 0;
      curl_multi_perform(pool_->multi.get(), &running);
      if (const CURLMsg* const message = curl_multi_info_read(pool_->multi.get(), &running)) {
        done_ = true;
        outcome_ = message->data.result;
      } else if (body_.empty() && silence.seconds() > pool_->patience) {
        throw TransientError{fmt::format("{} sent nothing for {} s", name_, pool_->patience),
                             Cause::timeout};
      } else if (body_.empty()) {
        curl_multi_poll(pool_->multi.get(), nullptr, 0, 200, nullptr);
      }
    }
    if (body_.empty() && outcome_ != CURLE_OK) fail();
    return body_;
  }
  void take(std::size_t size) { taken_ += size; }

 private:
  template <class Value>
  void set(CURLoption option, Value value) {
    if (const CURLcode code = curl_easy_setopt(easy_.get(), option, value); code != CURLE_OK) {
      throw Error{fmt::format("cannot fetch {}: {}", name_, curl_easy_strerror(code))};
    }
  }

  bool set_from(CURLoption option, const char* variable) {
    const std::string value = environment(variable);
    if (!value.empty()) set(option, value.c_str());
    return !value.empty();
  }

  void set_credentials() {
    if (set_from(CURLOPT_XOAUTH2_BEARER, "RDFSUM_HTTP_TOKEN")) {
      return set(CURLOPT_HTTPAUTH, CURLAUTH_BEARER);
    }
    if (pool_->digest) set(CURLOPT_HTTPAUTH, CURLAUTH_DIGEST);
    if (set_from(CURLOPT_USERNAME, "RDFSUM_HTTP_USER")) {
      return set(CURLOPT_PASSWORD, environment("RDFSUM_HTTP_PASSWORD").c_str());
    }
    constexpr long if_there_is_one = CURL_NETRC_OPTIONAL;
    set(CURLOPT_NETRC, if_there_is_one);
    set_from(CURLOPT_NETRC_FILE, "NETRC");
  }

  static std::size_t receive(const char* bytes, std::size_t /*one*/, std::size_t size,
                             void* self) noexcept {
    try {
      static_cast<Transfer*>(self)->body_.append(bytes, size);
      return size;
    } catch (const std::bad_alloc&) {
      return 0;
    }
  }

  [[noreturn]] void fail() const {
    // libcurl's own words may quote a malformed proxy, with its password.
    const bool plain = problem_.front() == '\0' || outcome_ == CURLE_COULDNT_RESOLVE_PROXY;
    const std::string text = fmt::format("cannot fetch {}: {}", name_,
                                         plain ? curl_easy_strerror(outcome_) : problem_.data());
    if (may_pass(outcome_)) throw TransientError{text};
    throw Error{text, outcome_ == CURLE_PEER_FAILED_VERIFICATION
                          ? "CURL_CA_BUNDLE names a file of certificates to trust"
                          : ""};
  }

  Pool* pool_;
  std::string url_;
  std::string name_;
  std::array<char, CURL_ERROR_SIZE> problem_{};
  Handle<curl_slist, curl_slist_free_all> headers_;
  Handle<CURL, curl_easy_cleanup> easy_;
  std::string body_;
  std::size_t taken_ = 0;
  bool done_ = false;
  CURLcode outcome_ = CURLE_OK;
};

HttpClient::HttpClient() : pool_{std::make_unique<Pool>()} {
  static const CURLcode started = curl_global_init(CURL_GLOBAL_DEFAULT);
  if (started == CURLE_OK) pool_->multi.reset(curl_multi_init());
  if (!pool_->multi) throw Error{"cannot start libcurl"};
}

HttpClient::~HttpClient() = default;

// Redirects are followed here: libcurl would turn a POST into a GET, and would send the default
// entry of .netrc to any host.
long HttpClient::send(HttpRequest request) {
  const std::string first = request.url;
  const std::string name = without_secrets(first);
  for (int redirects = 0; redirects <= most_redirects; ++redirects) {
    transfer_.reset();
    transfer_ = std::make_unique<Transfer>(*pool_, request, name);
    transfer_->wait();
    long status = 0;
    const char* next = nullptr;
    curl_easy_getinfo(transfer_->easy(), CURLINFO_RESPONSE_CODE, &status);
    curl_easy_getinfo(transfer_->easy(), CURLINFO_REDIRECT_URL, &next);
    if (status == 203) return 200;
    if (status == 200 || status == 206 || status == 304) return status;
    if (status == 401 && !pool_->digest && offers_digest(header_list("WWW-Authenticate"))) {
      pool_->digest = true;
      continue;
    }
    if (status / 100 != 3 || header("Location").empty()) refuse(status, name);
    // libcurl knows the redirect's target only once the body has ended.
    if (next == nullptr) {
      read_all(1U << 20U);
      curl_easy_getinfo(transfer_->easy(), CURLINFO_REDIRECT_URL, &next);
    }
    request.url = next != nullptr ? next : header("Location");
    if (!is_url(request.url)) {
      throw Error{fmt::format("{} redirects to {}, which is neither http nor https", name,
                              printable(without_secrets(request.url)))};
    }
    request.with_credentials = request.with_credentials && same_site(first, request.url);
    if (status == 303) request.form.clear();
  }
  throw Error{fmt::format("{} redirects more than {} times", name, most_redirects)};
}

void HttpClient::refuse(long status, const std::string& name) {
  const std::string text = fmt::format("{} answers with status {}", name, status);
  if (status == 401 || status == 403 || status == 407) {
    throw Error{text + ", denying access",
                "credentials come from ~/.netrc, RDFSUM_HTTP_USER and RDFSUM_HTTP_PASSWORD, or "
                "RDFSUM_HTTP_TOKEN, and do not follow a redirect to another site"};
  }
  curl_off_t wait = 0;
  curl_easy_getinfo(transfer_->easy(), CURLINFO_RETRY_AFTER, &wait);
  const std::string body = read_all(4096);
  const std::string explained = text + excerpt_of(body);
  const std::string said = lower_case(body);
  const bool timed_out =
      wait == 0 && (said.find("timed out") != nowhere || said.find("timeout") != nowhere);
  if (status == 429 || (status == 503 && wait > 0)) {
    throw TransientError{explained, timed_out ? Cause::timeout : Cause::asked_to_wait, wait};
  }
  // Endpoints report a query's timeout as any of these.
  if (status == 408 || status == 413 || (status >= 500 && status != 501 && status != 505)) {
    throw TransientError{explained, Cause::timeout};
  }
  throw Error{explained};
}

std::string HttpClient::header(const char* name) const {
  curl_header* found = nullptr;
  return curl_easy_header(transfer_->easy(), name, 0, CURLH_HEADER, -1, &found) == CURLHE_OK
             ? found->value
             : "";
}

std::string HttpClient::header_list(const char* name) const {
  std::string list;
  curl_header* found = nullptr;
  for (std::size_t i = 0;
       curl_easy_header(transfer_->easy(), name, i, CURLH_HEADER, -1, &found) == CURLHE_OK; ++i) {
    append_item(list, found->value);
  }
  return list;
}

const std::string& HttpClient::url() const { return transfer_->url(); }

std::size_t HttpClient::read(std::span<char> out) {
  const std::size_t size = transfer_->wait().copy(out.data(), out.size());
  transfer_->take(size);
  return size;
}

std::string HttpClient::read_all(std::size_t most) {
  std::string body;
  for (std::string_view piece; body.size() < most && !(piece = transfer_->wait()).empty();) {
    body += piece;
    transfer_->take(piece.size());
  }
  return body;
}

}  // namespace rdfsum
