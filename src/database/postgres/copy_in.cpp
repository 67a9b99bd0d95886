#include "database/postgres/copy_in.hpp"

#include <fmt/core.h>
#include <libpq-fe.h>

#include "base/handle.hpp"
#include "database/postgres/database_error.hpp"

namespace rdfsum {
namespace {

using Result = Handle<PGresult, PQclear>;

DatabaseError error_of(PGconn* handle, const PGresult* result) {
  const std::string_view message = PQresultErrorMessage(result);
  return {message.empty() ? PQerrorMessage(handle) : message, PQstatus(handle) == CONNECTION_OK};
}

}  // namespace

CopyIn::CopyIn(Connection& connection, std::string_view table, bool frozen)
    : handle_{connection.handle()} {
  using namespace std::string_view_literals;
  const std::string sql =
      fmt::format("COPY {} FROM STDIN (FORMAT binary, FREEZE {})", table, frozen);
  const Result result{PQexec(handle_, sql.c_str())};
  if (PQresultStatus(result.get()) != PGRES_COPY_IN) throw error_of(handle_, result.get());
  open_ = true;
  put("PGCOPY\n\377\r\n\0\0\0\0\0\0\0\0\0"sv);
}

CopyIn::~CopyIn() {
  if (!open_ || PQputCopyEnd(handle_, "abandoned") != 1) return;
  while (Result{PQgetResult(handle_)}) continue;
}

void CopyIn::finish() {
  put(std::int16_t{-1});
  send();
  open_ = false;
  if (PQputCopyEnd(handle_, nullptr) != 1) throw error_of(handle_, nullptr);
  check_results();
}

void CopyIn::field(std::span<const std::int64_t> array) {
  constexpr std::int32_t bigint_type = 20;
  // Dimensions, whether any element is NULL, the elements' type, their number, the first index.
  const std::array<std::int32_t, 5> header{1, 0, bigint_type,
                                           static_cast<std::int32_t>(array.size()), 1};
  length(sizeof(header) + array.size() * (sizeof(std::int32_t) + sizeof(std::int64_t)));
  for (const std::int32_t word : header) put(word);
  for (const std::int64_t value : array) field(value);
}

void CopyIn::put(std::string_view bytes) {
  for (;; send()) {
    const std::size_t taken = bytes.copy(&buffer_[used_], buffer_size - used_);
    used_ += taken;
    bytes.remove_prefix(taken);
    if (bytes.empty()) return;
  }
}

void CopyIn::send() {
  if (PQputCopyData(handle_, buffer_.data(), static_cast<int>(used_)) != 1) {
    open_ = false;
    throw error_of(handle_, nullptr);
  }
  used_ = 0;
}

void CopyIn::check_results() {
  Result failure;
  while (Result result{PQgetResult(handle_)}) {
    if (!failure && PQresultStatus(result.get()) != PGRES_COMMAND_OK) failure = std::move(result);
  }
  if (failure) throw error_of(handle_, failure.get());
}

}  // namespace rdfsum
