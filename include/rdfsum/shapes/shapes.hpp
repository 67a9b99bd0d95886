#pragma once

#include <memory>
#include <string>

namespace rdfsum {

struct Analysis;

constexpr bool is_confidence(double share) { return share > 0 && share <= 1; }

/// Counts what the instances of each class of a graph have. The counts never change, and copies of
/// this object share them.
class ClassCounts {
 public:
  explicit ClassCounts(std::shared_ptr<const Analysis> analysis) : analysis_{std::move(analysis)} {}

  [[nodiscard]] const Analysis& analysis() const { return *analysis_; }

  /// Gives VoID statistics, in Turtle.
  [[nodiscard]] std::string to_void() const;

  /// These give shapes that all the data fits, in Turtle and in ShExC. A `confidence` below 1 adds
  /// the constraints that hold for at least that share of a class's instances. Both throw
  /// UsageError unless `confidence` is in (0, 1].
  [[nodiscard]] std::string to_shacl(double confidence = 1) const;
  [[nodiscard]] std::string to_shex(double confidence = 1) const;

 private:
  std::shared_ptr<const Analysis> analysis_;
};

}  // namespace rdfsum
