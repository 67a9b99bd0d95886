#include "cli/progress_line.hpp"

#include <fmt/core.h>

#include <iostream>
#include <utility>

#include "base/memory/budget.hpp"
#include "base/memory/mapped_files.hpp"
#include "base/text.hpp"

namespace rdfsum::cli {
namespace {

constexpr std::string_view erase_line = "\r\x1b[K";

}  // namespace

void ProgressLine::show(std::string_view phase, std::int64_t triples) {
  const std::scoped_lock lock{mutex_};
  phase_ = phase;
  triples_ = triples;
}

void ProgressLine::clear() {
  const std::scoped_lock lock{mutex_};
  phase_.clear();
  if (std::exchange(visible_, false)) std::cerr << erase_line;
}

void ProgressLine::tick(const std::stop_token& stop) {
  std::unique_lock lock{mutex_};
  while (!wake_.wait_for(lock, stop, std::chrono::milliseconds{200},
                         [&] { return stop.stop_requested(); })) {
    if (phase_.empty()) continue;
    visible_ = true;
    std::cerr << fmt::format(
        "{}{}{}{}  {:.0f} s", erase_line, printable(shorten(phase_, 40)),
        triples_ > 0 ? ": " + counted(triples_, "triple") : "",
        bytes_on_disk() > 0 ? ", " + size_text(bytes_on_disk()) + " on disk" : "",
        elapsed_.seconds());
  }
}

}  // namespace rdfsum::cli
