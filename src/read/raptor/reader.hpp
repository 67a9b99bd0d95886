#pragma once

#include "read/document.hpp"

namespace rdfsum {

/// Reads a document with Raptor, which opens no file or address that the document names.
void read_with_raptor(const Document& document, Syntax syntax);

}  // namespace rdfsum
