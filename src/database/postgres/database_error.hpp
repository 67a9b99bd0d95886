#pragma once

#include <string>
#include <string_view>

#include "rdfsum/base/error.hpp"

namespace rdfsum {

/// What PostgreSQL or libpq said, with advice for the failures that users can mend.
class DatabaseError : public Error {
 public:
  /// `message` is libpq's verbose one, and `connected` whether the connection outlived it.
  DatabaseError(std::string_view message, bool connected);

  /// The SQLSTATE; empty for a failure of libpq's own.
  [[nodiscard]] const std::string& state() const { return state_; }

 private:
  std::string state_;
};

/// For a connection that could not be made.
Error connection_error(std::string_view message);

}  // namespace rdfsum
