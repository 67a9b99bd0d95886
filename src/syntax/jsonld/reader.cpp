#include "syntax/jsonld/reader.hpp"

#include "rdf/syntax_error.hpp"

namespace rdfsum {

bool JsonLdReader::read(const Document& document, bool named) {
  if (named) throw Error{document.text.name() + " seems to be JSON or JSON-LD"};
  return false;
}

}  // namespace rdfsum
