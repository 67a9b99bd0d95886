#pragma once

#include "rdfsum/base/observer.hpp"
#include "read/bytes/http.hpp"

namespace rdfsum {

/// Waits between the attempts at one request, and limits their number.
class Retries {
 public:
  explicit Retries(const Observer& observer) : observer_{&observer} {}

  /// Waits as long as the server asked, or twice as long as last time. After too many failures, it
  /// throws an Error instead.
  void after(const TransientError& failure);

  template <class Work>
  auto run(const Work& work) {
    for (;;) {
      try {
        return work();
      } catch (const TransientError& failure) {
        after(failure);
      }
    }
  }

 private:
  const Observer* observer_;
  int failures_ = 0;
};

}  // namespace rdfsum
