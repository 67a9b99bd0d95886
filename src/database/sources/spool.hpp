#pragma once

#include <array>
#include <fstream>
#include <functional>
#include <string>

namespace rdfsum {

/// Triples that wait in a temporary file, which has no name and so cannot be left behind.
class Spool {
 public:
  using Terms = std::array<std::string, 3>;

  Spool();

  /// The terms are canonical. Both throw an Error if the disk fails.
  void add(const Terms& terms);
  void replay(const std::function<void(const Terms&)>& take);

 private:
  std::fstream file_;
};

}  // namespace rdfsum
