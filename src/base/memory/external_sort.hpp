#pragma once

#include <pdqsort.h>

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

#include "base/id_pair.hpp"
#include "base/memory/budget.hpp"
#include "base/memory/mapped_files.hpp"
#include "base/workers.hpp"

namespace rdfsum {

/// Compares with `<`. Unlike std::less, it is sure to be inlined into a sort.
struct InOrder {
  template <class T>
  [[gnu::always_inline]] bool operator()(const T& a, const T& b) const {
    return a < b;
  }
};

/// Sorts in memory, on one thread.
template <class T, class Less = InOrder>
void sort_run(std::span<T> run, const Less& less = {}) {
  pdqsort_branchless(run.data(), run.data() + run.size(), less);
}

/// Reorders a run into about `count` pieces, so that sorting each piece sorts the run.
template <class T, class Less>
std::vector<std::span<T>> split_run(std::span<T> run, const Less& less, std::size_t count) {
  constexpr std::size_t worth_a_thread = 100'000;
  constexpr std::size_t samples = 1'023;
  std::vector<std::span<T>> pieces{run};
  for (; 2 * pieces.size() <= count && pieces.front().size() >= worth_a_thread;) {
    std::vector<std::span<T>> halves(2 * pieces.size());
    side_by_side(pieces.size(), static_cast<unsigned>(count), [&](std::size_t i) {
      const std::span<T> piece = pieces[i];
      if (piece.empty()) return;
      std::vector<T> sample;
      sample.reserve(samples);
      for (std::size_t k = 0; k < samples; ++k) sample.push_back(piece[k * piece.size() / samples]);
      sort_run(std::span{sample}, less);
      std::size_t lower = 0;
      // It swaps each item, since a branch would be guessed wrong half of the time.
      for (T& item : piece) {
        const bool is_lower = less(item, sample[samples / 2]);
        std::swap(item, piece[lower]);
        lower += is_lower ? 1 : 0;
      }
      halves[2 * i] = piece.first(lower);
      halves[2 * i + 1] = piece.subspan(lower);
    });
    pieces = std::move(halves);
  }
  return pieces;
}

/// Visits the items of sorted runs in order, in one pass over all the runs.
template <class T, class Less, class Visit>
void merge_at_once(std::vector<std::span<T>> runs, const Less& less, const Visit& visit) {
  std::erase_if(runs, [](std::span<T> run) { return run.empty(); });
  while (!runs.empty()) {
    // A tournament: run i is at the leaf `runs.size() + i`, and each node has its match's loser.
    const std::size_t count = runs.size();
    std::vector<std::size_t> winners(2 * count);
    std::vector<std::size_t> losers(count);
    for (std::size_t i = 0; i < count; ++i) winners[count + i] = i;
    for (std::size_t node = count - 1; node > 0; --node) {
      winners[node] = winners[2 * node];
      losers[node] = winners[2 * node + 1];
      if (less(runs[losers[node]].front(), runs[winners[node]].front())) {
        std::swap(losers[node], winners[node]);
      }
    }
    std::size_t winner = winners[1];
    for (;;) {
      keep_to_memory_limit();
      visit(runs[winner].front());
      runs[winner] = runs[winner].subspan(1);
      if (runs[winner].empty()) break;
      for (std::size_t node = (count + winner) / 2; node > 0; node /= 2) {
        const std::size_t rival = losers[node];
        const std::size_t change =
            (winner ^ rival) * (less(runs[rival].front(), runs[winner].front()) ? 1U : 0U);
        losers[node] ^= change;
        winner ^= change;
      }
    }
    runs.erase(runs.begin() + static_cast<std::ptrdiff_t>(winner));
  }
}

/// Visits the items of sorted runs in order. Each run that is being read takes some memory, so too
/// many runs are first merged into fewer.
template <class T, class Less, class Visit>
void merge_runs(std::vector<std::span<T>> runs, const Less& less, const Visit& visit) {
  std::vector<LargeVector<T, Residence::disk>> longer;
  for (const std::size_t width = most_streams(); runs.size() > width;) {
    const std::size_t taken = std::min(width, runs.size() - width + 1);
    const auto end = runs.begin() + static_cast<std::ptrdiff_t>(taken);
    std::size_t size = 0;
    for (const std::span<T> run : std::span{runs}.first(taken)) size += run.size();
    auto& merged = longer.emplace_back();
    merged.reserve(size);
    merge_at_once<T>({runs.begin(), end}, less, [&](const T& item) { merged.push_back(item); });
    runs.erase(runs.begin(), end);
    runs.emplace_back(merged);
  }
  merge_at_once(std::move(runs), less, visit);
}

/// Sorts a vector of any size. What passes `working_memory` is sorted in runs, which are merged.
template <class Vector, class Less = InOrder>
void external_sort(Vector& items, const Less& less = {}, unsigned jobs = 1) {
  using T = Vector::value_type;
  if (std::is_sorted(items.begin(), items.end(), less)) return;
  const std::span<T> all{items};
  const std::size_t threads = effective_jobs(jobs);
  const std::size_t most = std::max<std::size_t>(sorting_memory(all.data()) / sizeof(T), 16);
  if (all.size() <= most) {
    expect_writes(std::as_writable_bytes(all));
    const std::vector<std::span<T>> pieces = split_run(all, less, threads);
    return side_by_side(pieces.size(), jobs, [&](std::size_t i) { sort_run(pieces[i], less); });
  }

  const std::size_t count = (all.size() / most + 1) * threads;
  std::vector<std::span<T>> runs;
  for (std::size_t start = 0, size = all.size() / count + 1; start < all.size(); start += size) {
    runs.push_back(all.subspan(start, std::min(size, all.size() - start)));
  }
  side_by_side(runs.size(), jobs, [&](std::size_t i) {
    expect_writes(std::as_writable_bytes(runs[i]));
    sort_run(runs[i], less);
  });
  Vector merged;
  merged.reserve(items.size());
  merge_runs(std::move(runs), less, [&](const T& item) { merged.push_back(item); });
  items = std::move(merged);
}

/// Sorts as `external_sort` does, and drops the repeats.
template <class Vector, class Less = InOrder>
void sort_distinct(Vector& items, const Less& less = {}, unsigned jobs = 1) {
  external_sort(items, less, jobs);
  const auto repeat = std::adjacent_find(items.begin(), items.end());
  if (repeat == items.end()) return;
  // Moving the rest down reads each page before it writes, which is slow in a temporary file.
  if (!is_in_temporary_file(items.data())) {
    items.erase(std::unique(repeat, items.end()), items.end());
    return;
  }
  Vector distinct;
  distinct.reserve(items.size());
  std::unique_copy(items.begin(), items.end(), std::back_inserter(distinct));
  items = std::move(distinct);
}

}  // namespace rdfsum
