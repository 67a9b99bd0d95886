#include "database/postgres/cursor.hpp"

#include <fmt/core.h>

namespace rdfsum {

void for_each_row(Connection& connection, std::string_view query, Fetch fetch,
                  const std::function<void(const Row&)>& visit) {
  connection.query(fmt::format("DECLARE rdfsum_rows {} NO SCROLL CURSOR FOR {}",
                               fetch.binary ? "BINARY" : "", query));
  const std::string next = fmt::format("FETCH {} FROM rdfsum_rows", fetch.rows);
  for (std::size_t fetched = fetch.rows; fetched == fetch.rows;) {
    const Rows rows = connection.query(next);
    for (const Row& row : rows) visit(row);
    fetched = rows.size();
  }
  connection.query("CLOSE rdfsum_rows");
}

}  // namespace rdfsum
