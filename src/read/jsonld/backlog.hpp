#pragma once

#include <fstream>
#include <functional>
#include <memory>
#include <vector>

#include "read/jsonld/scanner.hpp"

namespace rdfsum::jsonld {

/// The elements of a `@graph` that wait for the keys after it: the first 4 MB in memory, and the
/// others in a temporary file, which has no name and so cannot be left behind.
class Backlog {
 public:
  /// Whether the next piece would go to the file.
  [[nodiscard]] bool fills_memory() const { return bytes_ >= std::size_t{4} << 20U; }

  /// Both throw an Error if the disk fails.
  void add(Piece piece);
  /// Hands over the pieces in their order, and forgets them.
  void drain(const std::function<void(const Piece&)>& take);

 private:
  std::vector<Piece> pieces_;
  std::size_t bytes_ = 0;
  std::unique_ptr<std::fstream> file_;
  std::size_t in_file_ = 0;
};

}  // namespace rdfsum::jsonld
