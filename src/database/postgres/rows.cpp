#include "database/postgres/rows.hpp"

#include <fmt/core.h>

#include <pqxx/pqxx>

#include "base/text.hpp"
#include "rdfsum/base/error.hpp"

namespace rdfsum {
namespace {

pqxx::field field_at(const pqxx::result& result, std::size_t row, int column) {
  return result[static_cast<pqxx::result::size_type>(row)]
               [static_cast<pqxx::row::size_type>(column)];
}

}  // namespace

bool Row::is_null(int column) const { return field_at(*result_, index_, column).is_null(); }

std::string_view Row::bytes(int column) const {
  const pqxx::field field = field_at(*result_, index_, column);
  return {field.c_str(), field.size()};
}

std::int64_t Row::integer(int column) const {
  if (const auto value = parse_number<std::int64_t>(bytes(column))) return *value;
  throw Error{fmt::format("the database gave '{}' where an integer belongs", bytes(column))};
}

std::optional<std::int64_t> Row::optional_integer(int column) const {
  return is_null(column) ? std::nullopt : std::optional{integer(column)};
}

Rows::Rows(const pqxx::result& result) : result_{std::make_shared<pqxx::result>(result)} {}

std::size_t Rows::size() const { return static_cast<std::size_t>(result_->size()); }

std::size_t Rows::columns() const { return static_cast<std::size_t>(result_->columns()); }

std::string Rows::column_name(int column) const {
  return result_->column_name(static_cast<pqxx::row::size_type>(column));
}

Row Rows::front() const {
  if (empty()) throw Error{"a row is missing from the dataset's own tables", "load it again"};
  return begin();
}

}  // namespace rdfsum
