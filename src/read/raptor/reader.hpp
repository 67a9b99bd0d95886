#pragma once

#include "read/document.hpp"

namespace rdfsum {

/// Has Raptor read the document's own bytes. It opens no file or address that they name.
void read_with_raptor(const Document& document, Syntax syntax);

}  // namespace rdfsum
