#pragma once

#include <map>
#include <memory>
#include <string>

#include "rdfsum/rdf/read_options.hpp"
#include "read/bytes/http.hpp"
#include "read/jsonld/fault.hpp"

namespace rdfsum::jsonld {

/// The documents that contexts refer to, each read or fetched once in a load.
class RemoteContexts {
 public:
  struct Loaded {
    std::shared_ptr<const Json> document;
    /// The URL after redirects, which is the base of the references in the document.
    std::string url;
    bool is_stand_in = false;
  };

  /// `written` is the reference that resolved to `url`; a file may be given for either.
  /// Throws a Fault.
  const Loaded& load(const std::string& url, const std::string& written,
                     const ReadOptions& options);

  /// Lets this URL be fetched even without --fetch-contexts.
  void allow(std::string url) { allowed_ = std::move(url); }

 private:
  Loaded fetch(const std::string& url);

  std::map<std::string, Loaded> loaded_;
  std::unique_ptr<HttpClient> client_;
  std::string allowed_;
  int fetches_ = 0;
};

}  // namespace rdfsum::jsonld
