#pragma once

#include <algorithm>
#include <functional>
#include <span>
#include <vector>

#include "base/memory/budget.hpp"
#include "base/memory/spill.hpp"
#include "base/task_queue.hpp"

namespace rdfsum {

/// Sorts in memory, on two threads if `jobs` allows.
template <class T, class Less>
void sort_run(std::span<T> run, const Less& less, unsigned jobs) {
  constexpr std::size_t worth_a_thread = 100'000;
  if (std::is_sorted(run.begin(), run.end(), less)) return;
  if (run.size() < worth_a_thread || effective_jobs(jobs) == 1) {
    return std::sort(run.begin(), run.end(), less);
  }
  constexpr std::size_t samples = 255;
  std::vector<T> sample;
  sample.reserve(samples);
  for (std::size_t i = 0; i < samples; ++i) sample.push_back(run[i * run.size() / samples]);
  std::sort(sample.begin(), sample.end(), less);
  const auto middle = std::partition(
      run.begin(), run.end(), [&](const T& each) { return less(each, sample[samples / 2]); });
  TaskQueue other{jobs};
  other.add([&] { std::sort(run.begin(), middle, less); });
  std::sort(middle, run.end(), less);
  other.finish();
}

/// Sorts an array of any size, in runs of `working_memory` that are then merged.
template <class T, Residence residence, class Less = std::less<>>
void external_sort(LargeVector<T, residence>& items, const Less& less = {}, unsigned jobs = 1) {
  constexpr std::uint64_t most_for_disk = 32'000'000;
  const std::uint64_t run_bytes =
      residence == Residence::disk ? std::min(working_memory(), most_for_disk) : working_memory();
  const std::size_t run_size = std::max<std::size_t>(run_bytes / sizeof(T), 16);
  std::vector<std::span<T>> runs;
  for (std::size_t start = 0; start < items.size(); start += run_size) {
    sort_run(runs.emplace_back(&items[start], std::min(run_size, items.size() - start)), less,
             jobs);
  }
  if (runs.size() < 2) return;

  LargeVector<T, residence> merged;
  merged.reserve(items.size());
  const auto comes_later = [&](std::span<T> a, std::span<T> b) {
    return less(b.front(), a.front());
  };
  std::make_heap(runs.begin(), runs.end(), comes_later);
  while (!runs.empty()) {
    std::pop_heap(runs.begin(), runs.end(), comes_later);
    std::span<T>& run = runs.back();
    do {
      merged.push_back(run.front());
      run = run.subspan(1);
    } while (!run.empty() && !comes_later(run, runs.front()));
    run.empty() ? runs.pop_back() : std::push_heap(runs.begin(), runs.end(), comes_later);
  }
  items = std::move(merged);
}

/// The same, and drops repeats.
template <class T, Residence residence, class Less = std::less<>>
void sort_distinct(LargeVector<T, residence>& items, const Less& less = {}, unsigned jobs = 1) {
  external_sort(items, less, jobs);
  items.erase(std::unique(items.begin(), items.end()), items.end());
}

}  // namespace rdfsum
