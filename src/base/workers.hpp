#pragma once

#include <algorithm>
#include <cstddef>
#include <functional>
#include <memory>
#include <utility>
#include <vector>

#include "base/jobs.hpp"

namespace rdfsum {

/// Runs tasks side by side, for a caller that uses their results in order. The caller runs tasks
/// too while it waits, so `jobs` cores are busy and no more. A lone task starts no thread.
///
/// Going out of scope drops the tasks that have not begun and waits for the others. So declare it
/// after all that the tasks use.
class Workers {
 public:
  explicit Workers(unsigned jobs);
  Workers(const Workers&) = delete;
  Workers& operator=(const Workers&) = delete;
  ~Workers();

  void add(std::function<void()> task);
  /// Waits for the oldest task that has not been waited for, and throws what that task threw.
  void finish_oldest();

 private:
  class Queue;
  std::unique_ptr<Queue> queue_;
};

/// Calls `work(part)` for each part, on several threads.
void side_by_side(std::size_t parts, unsigned jobs, const std::function<void(std::size_t)>& work);

/// The most results that `in_order` holds at a time.
inline std::size_t results_held(unsigned jobs) { return 3 * std::size_t{effective_jobs(jobs)} - 2; }

/// Calls `make(part)` for each part, on several threads. Calls `take` with each result, in the
/// order of the parts, on the caller's thread.
template <class Make, class Take>
void in_order(std::size_t parts, unsigned jobs, const Make& make, const Take& take) {
  std::vector<decltype(make(parts))> results(std::min(parts, results_held(jobs)));
  Workers workers{jobs};
  for (std::size_t taken = 0, added = 0; taken < parts; ++taken) {
    for (; added < std::min(parts, taken + results.size()); ++added) {
      workers.add([&, added] { results[added % results.size()] = make(added); });
    }
    workers.finish_oldest();
    take(std::exchange(results[taken % results.size()], {}));
  }
}

/// The same, for `make(first, end)` on each stretch of `step` among the numbers below `count`.
template <class Make, class Take>
void in_stretches(std::size_t count, std::size_t step, unsigned jobs, const Make& make,
                  const Take& take) {
  in_order((count + step - 1) / step, jobs,
           [&](std::size_t part) { return make(part * step, std::min(count, (part + 1) * step)); },
           take);
}

}  // namespace rdfsum
