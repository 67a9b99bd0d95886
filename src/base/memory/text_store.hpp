#pragma once

#include <cstdint>
#include <functional>
#include <string_view>
#include <vector>

#include "base/memory/spill.hpp"

namespace rdfsum {

/// Texts that are written once. Past a few megabytes, they are in temporary files.
class TextStore {
 public:
  /// Where a text is.
  enum class Place : std::uint64_t {};

  /// Throws an Error if the disk is full.
  Place add(std::string_view text);
  /// The view lasts as long as the store.
  [[nodiscard]] std::string_view operator[](Place place) const;
  /// In the order in which they were added.
  void for_each(const std::function<void(std::string_view)>& visit) const;

  /// Of all the texts.
  [[nodiscard]] std::uint64_t bytes() const { return bytes_; }

 private:
  /// Each text follows its length, and lies in one chunk.
  std::vector<LargeVector<char, Residence::disk>> chunks_;
  std::uint64_t bytes_ = 0;
};

/// Texts that are written once, and found by numbers that the caller gives.
class NumberedTexts {
 public:
  NumberedTexts() = default;
  /// Makes room for the numbers below `count`.
  explicit NumberedTexts(std::size_t count) { places_.resize(count, none_); }

  void add(std::size_t number, std::string_view text) { places_[number] = texts_.add(text); }
  /// Adds a text under the number after the greatest so far.
  void append(std::string_view text) { places_.push_back(texts_.add(text)); }
  /// Empty if there is none.
  [[nodiscard]] std::string_view operator[](std::size_t number) const {
    return texts_[number < places_.size() ? places_[number] : none_];
  }

 private:
  TextStore texts_;
  TextStore::Place none_ = texts_.add({});
  LargeVector<TextStore::Place> places_;
};

}  // namespace rdfsum
