#pragma once

#include <unistd.h>

#include <cstdint>
#include <string>
#include <string_view>

#include "base/descriptor.hpp"

namespace rdfsum::bench {

/// N-Triples on stdout.
class Output {
 public:
  void add(std::string_view subject, std::string_view property, std::string_view object) {
    text_.append(subject).append(" ").append(property).append(" ").append(object).append(" .\n");
    ++triples_;
    if (text_.size() >= 1U << 16U) flush();
  }
  void flush() {
    write_all(STDOUT_FILENO, text_, "the output");
    text_.clear();
  }
  [[nodiscard]] std::int64_t triples() const { return triples_; }

 private:
  std::string text_;
  std::int64_t triples_ = 0;
};

/// An online shop with the vocabulary and the proportions of the Berlin SPARQL Benchmark, by
/// Bizer and Schultz. It is not that benchmark's data.
void write_shop(Output& output, std::int64_t triples, std::uint64_t seed);

/// An encyclopedia in the manner of DBpedia: thousands of properties, skewed degrees, and nearly a
/// profile for each resource.
void write_irregular(Output& output, std::int64_t triples, std::uint64_t seed);

}  // namespace rdfsum::bench
