#pragma once

#include "read/document.hpp"
#include "read/jsonld/remote_contexts.hpp"

namespace rdfsum {

/// Reads the JSON files of one load, and keeps the contexts that they share.
class JsonLdReader {
 public:
  /// A file that the user has not named is left unread, and false is returned, if it is other JSON
  /// or its context is not at hand.
  bool read(const Document& document, bool named);

  void allow_context(std::string url) { remote_.allow(std::move(url)); }

 private:
  jsonld::RemoteContexts remote_;
};

}  // namespace rdfsum
