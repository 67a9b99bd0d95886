#pragma once

#include <functional>
#include <string_view>

#include "database/postgres/connection.hpp"

namespace rdfsum {

struct Fetch {
  /// Rows for each round trip.
  std::size_t rows = 10'000;
  /// Values come as their bytes (see wire.hpp) instead of as text.
  bool binary = false;
};

/// Streams a query's rows through a server-side cursor, in the transaction that is open.
void for_each_row(Connection& connection, std::string_view query, Fetch fetch,
                  const std::function<void(const Row&)>& visit);

}  // namespace rdfsum
