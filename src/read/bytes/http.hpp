#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <string>
#include <vector>

#include "rdfsum/base/error.hpp"

namespace rdfsum {

struct HttpRequest {
  std::string url;
  /// Whole lines, such as "Accept: text/turtle".
  std::vector<std::string> headers = {};
  /// If the form is not empty, it is sent by POST.
  std::string form = {};
  /// Lets the server compress the body. The reader still gets it uncompressed.
  bool compressed = false;
  /// Credentials are sent only to a URL that the user named.
  bool with_credentials = true;
};

/// A failure that may pass, such as a dropped connection or a busy server.
class TransientError : public Error {
 public:
  enum class Cause { other, timeout, asked_to_wait };

  explicit TransientError(const std::string& text, Cause why = Cause::other, std::int64_t wait = 0)
      : Error{text}, cause{why}, seconds_to_wait{wait} {}

  Cause cause;
  std::int64_t seconds_to_wait;
};

/// Sends one request at a time with libcurl, and reuses its connections. It speaks only http and
/// https, and sends credentials only to the site that they were meant for.
class HttpClient {
 public:
  HttpClient();
  HttpClient(const HttpClient&) = delete;
  HttpClient& operator=(const HttpClient&) = delete;
  ~HttpClient();

  /// Drops any earlier answer, follows redirects, and waits for the headers. Gives the status if it
  /// is 200, 206 or 304, and else throws an Error or a TransientError.
  long send(HttpRequest request);

  /// Gives a header of the answer; empty if the answer lacks it.
  [[nodiscard]] std::string header(const char* name) const;
  /// All the answer's headers of this name, joined by commas.
  [[nodiscard]] std::string header_list(const char* name) const;
  /// Where the answer came from, after redirects.
  [[nodiscard]] const std::string& url() const;

  /// Writes the body's next few bytes, and says how many. It gives 0 only at the body's proper end.
  std::size_t read(std::span<char> out);
  /// Reads the rest of the body, but stops once it has about `most` bytes.
  std::string read_all(std::size_t most = std::string::npos);

 private:
  class Transfer;
  struct Pool;

  [[noreturn]] void refuse(long status, const std::string& name);

  std::unique_ptr<Pool> pool_;
  std::unique_ptr<Transfer> transfer_;
};

}  // namespace rdfsum
