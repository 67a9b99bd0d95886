#pragma once

#include "read/document.hpp"
#include "read/jsonld/remote_contexts.hpp"

namespace rdfsum {

/// Reads the JSON files of one load, and keeps the contexts that they share.
class JsonLdReader {
 public:
  /// Gives false, and leaves the file unread, if the user did not name the file and it either is
  /// not JSON-LD or needs a context that is not available.
  bool read(const Document& document, bool named);

  void allow_context(std::string url) { remote_.allow(std::move(url)); }

 private:
  jsonld::RemoteContexts remote_;
};

}  // namespace rdfsum
