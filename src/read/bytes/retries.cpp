#include "read/bytes/retries.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <chrono>
#include <cmath>
#include <thread>

namespace rdfsum {

void Retries::after(const TransientError& failure) {
  constexpr std::int64_t longest_wait = 900;
  // A server that says when to come back is alive, and worth more attempts.
  const int most = failure.seconds_to_wait > 0 ? 10 : 6;
  if (++failures_ >= most) {
    throw Error{fmt::format("{}; gave up after {} attempts", failure.what(), failures_)};
  }
  if (failure.seconds_to_wait > longest_wait) {
    throw Error{fmt::format("{}, and asks for a wait of {} minutes", failure.what(),
                            failure.seconds_to_wait / 60),
                "try again then"};
  }
  const double seconds = std::max(static_cast<double>(failure.seconds_to_wait),
                                  std::ldexp(0.125, std::min(failures_, 5)));
  if (seconds >= 1) {
    observer_->notice(fmt::format("{}; trying again in {:.0f} s", failure.what(), seconds));
  }
  std::this_thread::sleep_for(std::chrono::duration<double>{seconds});
}

}  // namespace rdfsum
