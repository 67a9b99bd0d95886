#pragma once

#include <stdexcept>
#include <string>
#include <utility>

namespace rdfsum {

/// A failure that a user can act on: `what()` names the cause, `hint()` says what to do.
class Error : public std::runtime_error {
 public:
  explicit Error(const std::string& cause, std::string hint = {})
      : std::runtime_error{cause}, hint_{std::move(hint)} {}

  [[nodiscard]] const std::string& hint() const { return hint_; }

 private:
  std::string hint_;
};

/// A request that is wrong whatever the data is, such as an unknown kind.
class UsageError : public Error {
 public:
  using Error::Error;
};

}  // namespace rdfsum
