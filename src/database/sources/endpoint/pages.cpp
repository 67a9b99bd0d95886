#include "database/sources/endpoint/pages.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "base/stopwatch.hpp"
#include "base/text.hpp"
#include "read/bytes/retries.hpp"

namespace rdfsum {
namespace {

/// The size has a limit because a page is held in memory.
constexpr std::int64_t largest_page = 320'000;
constexpr std::int64_t most_tiny_pages = 5'000;
constexpr double quick_seconds = 5;

bool has_rounded(const Answer& answer) {
  return std::any_of(answer.batches.begin(), answer.batches.end(), [](const Batch& batch) {
    for (Batch::Index i = 0; i < batch.term_count(); ++i) {
      if (may_be_rounded(batch.term(i))) return true;
    }
    return false;
  });
}

std::string duration(double seconds) {
  if (seconds < 100) return fmt::format("{:.0f} s", seconds);
  return seconds < 6'000 ? fmt::format("{:.0f} min", seconds / 60)
                         : fmt::format("{:.0f} h", seconds / 3'600);
}

}  // namespace

void Pages::read(std::int64_t expected, std::int64_t repeats,
                 const std::function<void(const Answer&, std::int64_t)>& take) {
  const Stopwatch since_start;
  size_ = std::max(size_, ceiling_);
  for (std::int64_t offset = 0; offset <= expected;) {
    const Stopwatch since_request;
    const Answer answer = fetch(offset, expected - offset, repeats);
    take(answer, offset);
    if (answer.size() + repeats < size_) return;
    offset += size_;
    // One failure must not leave all the remaining pages small.
    if (size_ < ceiling_ && ++streak_ >= patience_) {
      size_ = std::min(4 * size_, ceiling_);
      streak_ = 0;
    }
    if (ceiling_ < 10 && (expected - offset) / ceiling_ > most_tiny_pages) {
      throw Error{fmt::format("{} gives only {} at a time, so a copy would take {}",
                              client_->name(), counted(ceiling_, "triple"),
                              counted((expected - offset) / ceiling_, "request")),
                  "if the dataset has a dump, load that instead"};
    }
    tell(offset, expected, since_start.seconds());
    // A server passes over all rows before the offset, so many pages take quadratic time.
    if (may_grow_ && repeats == 0 && since_request.seconds() < quick_seconds &&
        expected - offset > 20 * size_) {
      size_ = std::min(2 * size_, largest_page);
    }
  }
}

/// An answer that is short for no stated reason met a cap, a silent timeout or a dropped
/// connection. Its triples need not be the page's first, so a smaller page is asked for.
Answer Pages::fetch(std::int64_t offset, std::int64_t left, std::int64_t repeats) {
  Retries retries{*observer_};
  for (std::int64_t short_before = -1;;) {
    try {
      Answer answer = client_->construct(queries_->page(offset, size_));
      if (!queries_->all_digits && has_rounded(answer)) {
        queries_->all_digits = true;
        continue;
      }
      const std::int64_t got = answer.size();
      if (got + repeats >= std::min(size_, left) || size_ == 1) return answer;
      // The count may be too high, in which case this is the last page.
      if (client_->construct(queries_->page(offset + got + repeats, 1)).size() == 0) return answer;
      may_grow_ = false;
      size_ = std::max<std::int64_t>(got == short_before ? got : std::max(got - 1, size_ / 2), 1);
      if (got > 0) ceiling_ = size_;
      short_before = got;
    } catch (const TransientError& failure) {
      retries.after(failure);
      if (failure.cause == TransientError::Cause::asked_to_wait) continue;
      may_grow_ = false;
      size_ = std::max<std::int64_t>(std::min(size_, left + 1) / 4, 1);
      streak_ = 0;
      patience_ = std::min(2 * patience_, 64);
    }
  }
}

void Pages::tell(std::int64_t done, std::int64_t expected, double seconds) {
  const double to_go = seconds * static_cast<double>(expected - done) / static_cast<double>(done);
  if (!estimated_ && to_go > 60) {
    observer_->notice(fmt::format("at this pace, the copy takes {} more", duration(to_go)));
    estimated_ = true;
  }
  observer_->progress(
      fmt::format("copying, {}%, about {} left", 100 * done / std::max(expected, done),
                  duration(std::max(to_go, 0.0))),
      done);
}

}  // namespace rdfsum
