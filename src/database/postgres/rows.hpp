#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

namespace pqxx {
class result;
}

namespace rdfsum {

/// One row of a Rows, which must outlive it. Columns count from 0.
class Row {
 public:
  Row(const pqxx::result& result, std::size_t index) : result_{&result}, index_{index} {}

  [[nodiscard]] bool is_null(int column) const;
  /// Text, or from a binary cursor the value's bytes. Empty for NULL.
  [[nodiscard]] std::string_view bytes(int column) const;
  [[nodiscard]] std::string text(int column) const { return std::string{bytes(column)}; }
  /// These three read text.
  [[nodiscard]] std::int64_t integer(int column) const;
  [[nodiscard]] std::optional<std::int64_t> optional_integer(int column) const;
  [[nodiscard]] bool boolean(int column) const { return bytes(column) == "t"; }

  // A Row is its own iterator.
  const Row& operator*() const { return *this; }
  void operator++() { ++index_; }
  bool operator==(const Row&) const = default;

 private:
  const pqxx::result* result_;
  std::size_t index_;
};

/// The result of a statement. It keeps libpqxx's headers, and its versions, out of other files.
class Rows {
 public:
  explicit Rows(const pqxx::result& result);

  [[nodiscard]] std::size_t size() const;
  [[nodiscard]] bool empty() const { return size() == 0; }
  [[nodiscard]] std::size_t columns() const;
  [[nodiscard]] std::string column_name(int column) const;
  /// The first row, of a statement that must give one.
  [[nodiscard]] Row front() const;
  [[nodiscard]] Row begin() const { return {*result_, 0}; }
  [[nodiscard]] Row end() const { return {*result_, size()}; }

 private:
  std::shared_ptr<const pqxx::result> result_;
};

}  // namespace rdfsum
