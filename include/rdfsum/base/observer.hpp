#pragma once

#include <cstdint>
#include <functional>
#include <string_view>

namespace rdfsum {

/// Hears about long work, on the thread that asked for it. Both do nothing by default.
struct Observer {
  /// The current phase, and how many triples it has handled (0 where it does not count them).
  std::function<void(std::string_view phase, std::int64_t triples)> progress = [](std::string_view,
                                                                                  std::int64_t) {};
  /// Something that the user should know, and that is no failure.
  std::function<void(std::string_view message)> notice = [](std::string_view) {};
};

}  // namespace rdfsum
