#pragma once

#include <condition_variable>
#include <cstdint>
#include <mutex>
#include <string>
#include <string_view>
#include <thread>

#include "base/stopwatch.hpp"

namespace rdfsum::cli {

/// A line on a terminal's stderr that shows the current phase and the time, once work takes long.
class ProgressLine {
 public:
  ProgressLine() : ticker_{[this](const std::stop_token& stop) { tick(stop); }} {}
  ProgressLine(const ProgressLine&) = delete;
  ProgressLine& operator=(const ProgressLine&) = delete;
  ~ProgressLine() { clear(); }

  void show(std::string_view phase, std::int64_t triples);
  /// Erases the line until the next `show`, so that something else can be printed.
  void clear();

 private:
  void tick(const std::stop_token& stop);

  Stopwatch elapsed_;
  std::mutex mutex_;
  std::condition_variable_any wake_;
  std::string phase_;
  std::int64_t triples_ = 0;
  bool visible_ = false;
  std::jthread ticker_;
};

}  // namespace rdfsum::cli
