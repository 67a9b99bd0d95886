#pragma once

#include <cstdlib>
#include <iostream>
#include <string_view>

#include "base/text.hpp"

namespace rdfsum {

/// Has the fuzzer keep the input, unless the claim holds.
inline void require(bool holds, std::string_view claim, std::string_view text) {
  if (holds) return;
  std::cerr << "it is not true that " << claim << ": " << printable(text) << "\n";
  std::abort();
}

}  // namespace rdfsum
