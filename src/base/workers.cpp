#include "base/workers.hpp"

#include <condition_variable>
#include <deque>
#include <exception>
#include <mutex>
#include <thread>

namespace rdfsum {

class Workers::Queue {
 public:
  explicit Queue(unsigned jobs) : most_threads_{effective_jobs(jobs) - 1} {}
  Queue(const Queue&) = delete;
  Queue& operator=(const Queue&) = delete;

  ~Queue() {
    {
      const std::scoped_lock lock{mutex_};
      stopping_ = true;
    }
    added_.notify_all();
    for (std::thread& thread : threads_) thread.join();
  }

  void add(std::function<void()> work) {
    const std::scoped_lock lock{mutex_};
    tasks_.push_back({std::move(work)});
    if (tasks_.size() > threads_.size() + 1 && threads_.size() < most_threads_) {
      threads_.emplace_back([this] { serve(); });
    }
    added_.notify_one();
  }

  void finish_oldest() {
    std::unique_lock lock{mutex_};
    while (!tasks_.front().done) begun_ < tasks_.size() ? run_next(lock) : done_.wait(lock);
    const std::exception_ptr failure = tasks_.front().failure;
    tasks_.pop_front();
    --begun_;
    if (failure) std::rethrow_exception(failure);
  }

 private:
  struct Task {
    std::function<void()> work;
    bool done = false;
    std::exception_ptr failure = nullptr;
  };

  void serve() {
    std::unique_lock lock{mutex_};
    while (!stopping_) begun_ < tasks_.size() ? run_next(lock) : added_.wait(lock);
  }

  void run_next(std::unique_lock<std::mutex>& lock) {
    Task& task = tasks_[begun_++];
    lock.unlock();
    try {
      task.work();
    } catch (...) {
      task.failure = std::current_exception();
    }
    lock.lock();
    task.done = true;
    done_.notify_one();
  }

  std::size_t most_threads_;
  std::mutex mutex_;
  std::condition_variable added_, done_;
  /// The tasks that have not been waited for. The first `begun_` of them are running or done.
  std::deque<Task> tasks_;
  std::size_t begun_ = 0;
  bool stopping_ = false;
  std::vector<std::thread> threads_;
};

Workers::Workers(unsigned jobs) : queue_{std::make_unique<Queue>(jobs)} {}
Workers::~Workers() = default;
void Workers::add(std::function<void()> task) { queue_->add(std::move(task)); }
void Workers::finish_oldest() { queue_->finish_oldest(); }

void side_by_side(std::size_t parts, unsigned jobs, const std::function<void(std::size_t)>& work) {
  if (parts == 1) return work(0);
  Workers workers{jobs};
  for (std::size_t part = 0; part < parts; ++part) workers.add([&work, part] { work(part); });
  for (std::size_t part = 0; part < parts; ++part) workers.finish_oldest();
}

}  // namespace rdfsum
