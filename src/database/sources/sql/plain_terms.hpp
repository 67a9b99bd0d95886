#pragma once

#include <array>
#include <optional>
#include <string>

#include "database/postgres/rows.hpp"

namespace rdfsum {

/// Reads rows that hold terms as people put them into tables, in columns known by their names.
class PlainTerms {
 public:
  /// Throws an Error for a column that is missing, unknown or there twice.
  explicit PlainTerms(const Rows& columns);

  /// Gives a row's triple as canonical terms. Throws an Error that shows the row if it is invalid.
  [[nodiscard]] std::array<std::string, 3> spell(const Row& row) const;

 private:
  enum Column { subject, predicate, object, value, datatype, language };

  /// Gives `nullopt` if the cell is NULL, or the query lacks the column.
  [[nodiscard]] std::optional<std::string_view> cell(const Row& row, Column column) const;
  [[nodiscard]] std::string object_of(const Row& row) const;
  [[nodiscard]] std::string shown(const Row& row) const;

  std::array<std::optional<int>, 6> positions_;
};

/// Whether a query's columns are named as PlainTerms expects.
bool has_plain_columns(const Rows& columns);

}  // namespace rdfsum
