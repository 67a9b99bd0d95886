#pragma once

#include <concepts>
#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "postgres/rows.hpp"

struct pg_conn;

namespace rdfsum {

/// A value for `$1` and so on. It travels apart from the statement, so it stays a value.
struct Parameter {
  // NOLINTBEGIN(misc-explicit-constructor): they are written as lists of plain values
  Parameter(std::nullopt_t /*null*/) {}
  Parameter(std::string_view value) : text{value} {}
  Parameter(const std::string& value) : text{value} {}
  Parameter(const char* value) : text{value} {}
  Parameter(std::integral auto value) : text{std::to_string(value)} {}
  template <class T>
  Parameter(const std::optional<T>& value) : text{value ? Parameter{*value}.text : std::nullopt} {}
  /// Arrays, for bigint[] and text[].
  Parameter(const std::vector<std::int64_t>& values);
  Parameter(const std::vector<std::string>& values);
  // NOLINTEND(misc-explicit-constructor)

  std::optional<std::string> text;
};

/// One session with PostgreSQL. Statements commit by themselves unless a BEGIN precedes them, and
/// a transaction left open is rolled back when this goes. Failures throw DatabaseError.
class Connection {
 public:
  explicit Connection(const std::string& url);
  Connection(Connection&& other) noexcept;
  Connection& operator=(Connection&& other) noexcept;
  ~Connection();

  /// Several statements, if there are no parameters; gives the last one's rows.
  Rows query(std::string_view sql, const std::vector<Parameter>& parameters = {});
  /// Runs the statements that a query gives, one a row.
  void run_each(const Rows& statements);

  /// Makes unqualified names mean this schema's.
  void use_schema(std::string_view schema);

  /// Asks the server to stop this session's statement. Any thread may call it.
  void cancel() const;

  /// For CopyIn, since libpqxx has no binary COPY.
  [[nodiscard]] pg_conn* handle() const;

 private:
  struct Session;
  std::unique_ptr<Session> session_;
};

std::string quote_name(std::string_view name);
std::string quote_text(std::string_view text);

/// The text of sql/<name>.sql.
std::string_view sql_file(std::string_view name);

}  // namespace rdfsum
