#pragma once

#include <concepts>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "database/postgres/connection.hpp"
#include "database/postgres/wire.hpp"

namespace rdfsum {

/// A binary COPY into a table. A value's C++ type must be its column's: std::int32_t for integer,
/// std::int64_t for bigint, a span of those for bigint[], a string for text and bytea.
class CopyIn {
 public:
  /// `frozen` is for a table made or truncated in this transaction: no later reader has to
  /// rewrite its pages.
  CopyIn(Connection& connection, std::string_view table, bool frozen = false);
  CopyIn(const CopyIn&) = delete;
  CopyIn& operator=(const CopyIn&) = delete;
  /// Makes an unfinished COPY fail.
  ~CopyIn();

  template <class... Values>
  void row(const Values&... values) {
    begin_row(sizeof...(values));
    (field(values), ...);
  }

  /// A row can also be given field by field.
  void begin_row(std::size_t fields) {
    if (buffer_.size() >= buffer_size) send();
    append_wire(buffer_, static_cast<std::int16_t>(fields));
  }
  void null_field() { append_wire(buffer_, std::int32_t{-1}); }
  template <std::signed_integral T>
  void field(T value) {
    length(sizeof(T));
    append_wire(buffer_, value);
  }
  void field(std::same_as<bool> auto value) { field(static_cast<std::int8_t>(value)); }
  void field(std::string_view text) {
    length(text.size());
    buffer_ += text;
  }
  void field(std::span<const std::int64_t> array);
  template <class T>
  void field(const std::optional<T>& value) {
    value ? field(*value) : null_field();
  }

  void finish();

 private:
  static constexpr std::size_t buffer_size = 1U << 16U;

  void length(std::size_t size) { append_wire(buffer_, static_cast<std::int32_t>(size)); }
  void send();
  /// Throws what the server said, if it failed.
  void check_results();

  pg_conn* handle_;
  std::string buffer_;
  bool open_ = false;
};

}  // namespace rdfsum
