#pragma once

#include <cstdint>
#include <functional>
#include <string_view>

namespace rdfsum {

/// Receives reports during long work, on the thread that asked for the work. Both callbacks do
/// nothing by default.
struct Observer {
  /// Is told the current phase, and how many triples that phase has handled (0 if it does not count
  /// them).
  std::function<void(std::string_view phase, std::int64_t triples)> progress = [](std::string_view,
                                                                                  std::int64_t) {};
  /// Is told what the user should know about, though it is not a failure.
  std::function<void(std::string_view message)> notice = [](std::string_view) {};
};

}  // namespace rdfsum
