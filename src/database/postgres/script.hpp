#pragma once

#include <string_view>

namespace rdfsum {

/// Whether a psql script ends its transaction or connects anew, and then goes on. It errs towards
/// yes.
bool outlives_transaction(std::string_view script);

}  // namespace rdfsum
