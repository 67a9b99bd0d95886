#include "analysis/tables/cell.hpp"

#include <fmt/format.h>

#include <chrono>
#include <cmath>

namespace rdfsum {
namespace {

constexpr std::int64_t microseconds_a_day = 86'400'000'000;

std::string date_text(std::int64_t days) {
  using namespace std::chrono;
  const year_month_day date{sys_days{year{2000} / January / 1} + std::chrono::days{days}};
  const int number{date.year()};
  return fmt::format("{}{:04}-{:02}-{:02}", number < 0 ? "-" : "", std::abs(number),
                     unsigned{date.month()}, unsigned{date.day()});
}

std::string time_text(std::int64_t microseconds) {
  const std::int64_t seconds = microseconds / 1'000'000;
  std::string text =
      fmt::format("{:02}:{:02}:{:02}", seconds / 3600, seconds / 60 % 60, seconds % 60);
  return microseconds % 1'000'000 == 0 ? text
                                       : fmt::format("{}.{:06}", text, microseconds % 1'000'000);
}

std::string timestamp_text(std::int64_t microseconds) {
  const std::int64_t time =
      (microseconds % microseconds_a_day + microseconds_a_day) % microseconds_a_day;
  return date_text((microseconds - time) / microseconds_a_day) + " " + time_text(time);
}

}  // namespace

std::string cell_text(ColumnType type, const Cell& cell) {
  switch (type) {
    case ColumnType::text: return cell.text;
    case ColumnType::numeric: return cell.text.substr(cell.text.starts_with('+') ? 1 : 0);
    case ColumnType::bigint: return std::to_string(cell.whole);
    case ColumnType::boolean: return cell.whole != 0 ? "true" : "false";
    case ColumnType::date: return date_text(cell.whole);
    case ColumnType::time: return time_text(cell.whole);
    case ColumnType::timestamp: return timestamp_text(cell.whole);
    case ColumnType::timestamptz: return timestamp_text(cell.whole) + "+00:00";
    case ColumnType::double_precision: break;
  }
  if (std::isinf(cell.real)) return cell.real > 0 ? "Infinity" : "-Infinity";
  return std::isnan(cell.real) ? "NaN" : fmt::format("{}", cell.real);
}

}  // namespace rdfsum
