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
    std::string url;  ///< after redirects, and so the base of the references in it
  };

  /// `written` is the reference that resolved to `url`; a file may be given for either.
  /// Throws a Fault.
  const Loaded& load(const std::string& url, const std::string& written,
                     const ReadOptions& options);

 private:
  Loaded fetch(const std::string& url);

  std::map<std::string, Loaded> loaded_;
  std::unique_ptr<HttpClient> client_;
  int fetches_ = 0;
};

/// Where a Link header says that JSON-LD is to be had; empty if it does not.
std::string alternate_in(std::string_view links);

}  // namespace rdfsum::jsonld
