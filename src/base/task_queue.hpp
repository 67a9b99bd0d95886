#pragma once

#include <future>
#include <utility>

#include "base/jobs.hpp"

namespace rdfsum {

/// Runs tasks one after another, while the caller goes on. After one that fails, none runs.
/// Going out of scope waits for them, so it is declared after all that they use.
class TaskQueue {
 public:
  /// With one job, each task runs at once, on the caller's thread.
  explicit TaskQueue(unsigned jobs) : aside_{effective_jobs(jobs) > 1} {}

  template <class Task>
  void add(Task task) {
    if (!aside_) return task();
    last_ = std::async(std::launch::async,
                       [before = std::move(last_), task = std::move(task)]() mutable {
                         if (before.valid()) before.get();
                         task();
                       });
  }

  /// Waits for all so far, and throws what one threw.
  void finish() {
    if (last_.valid()) last_.get();
  }

 private:
  bool aside_;
  std::future<void> last_;
};

}  // namespace rdfsum
