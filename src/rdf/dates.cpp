#include "rdf/dates.hpp"

#include <algorithm>
#include <array>
#include <cmath>

namespace rdfsum {
namespace {

/// Takes the fields of a date off a text. Years have any number of digits, so they are not integers
/// here, as they are in <chrono>.
class Moment {
 public:
  explicit Moment(std::string_view text) : text_{text} {}

  /// A letter of `pattern` is a field: Year, Month, Day, the clock, and a zone that is optional (z)
  /// or not (Z). Any other sign is itself.
  bool read(std::string_view pattern) {
    const auto field = [&](char sign) {
      switch (sign) {
        case 'Y': return year();
        case 'M': return two_digits(month_, 1, 12);
        case 'D': return two_digits(day_, 1, days_in_month());
        case 'c': return clock();
        case 'z': return text_.empty() || zone();
        case 'Z': return zone();
        default: return take(sign);
      }
    };
    return std::all_of(pattern.begin(), pattern.end(), field) && text_.empty();
  }

  /// With years that begin in March, a leap day is the last of its year.
  [[nodiscard]] long double seconds() const {
    const long double years = year_ - (month_ < 3 ? 1 : 0);
    const int in_year = (153 * ((month_ + 9) % 12) + 2) / 5 + day_;
    const long double days = 365 * years + std::floor(years / 4) - std::floor(years / 100) +
                             std::floor(years / 400) + in_year;
    return 86'400 * days + seconds_;
  }

 private:
  bool take(char sign) {
    if (!text_.starts_with(sign)) return false;
    text_.remove_prefix(1);
    return true;
  }

  std::string_view digits() {
    const std::string_view run = text_.substr(0, text_.find_first_not_of("0123456789"));
    text_.remove_prefix(run.size());
    return run;
  }

  bool two_digits(int& value, int least, int most) {
    const std::string_view run = digits();
    if (run.size() != 2) return false;
    value = 10 * (run[0] - '0') + (run[1] - '0');
    return value >= least && value <= most;
  }

  bool year() {
    const bool negative = take('-');
    const std::string_view run = digits();
    year_ = 0;
    for (const char digit : run) year_ = 10 * year_ + (negative ? '0' - digit : digit - '0');
    return run.size() == 4 || (run.size() > 4 && run.front() != '0');
  }

  [[nodiscard]] int days_in_month() const {
    constexpr std::array days{31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};
    const auto divides = [&](long double period) { return std::fmod(year_, period) == 0; };
    const bool leap_day = month_ == 2 && divides(4) && (!divides(100) || divides(400));
    return days.at(static_cast<std::size_t>(month_ - 1)) + (leap_day ? 1 : 0);
  }

  bool clock() {
    int hour = 0;
    int minute = 0;
    int second = 0;
    if (!(two_digits(hour, 0, 24) && take(':') && two_digits(minute, 0, 59) && take(':') &&
          two_digits(second, 0, 59))) {
      return false;
    }
    seconds_ = 3600 * hour + 60 * minute + second;
    if (take('.')) {
      const std::string_view run = digits();
      if (run.empty()) return false;
      long double unit = 1;
      for (const char digit : run) seconds_ += (digit - '0') * (unit /= 10);
    }
    return seconds_ <= 86'400;
  }

  bool zone() {
    if (take('Z')) return true;
    const bool east = take('+');
    int hours = 0;
    int minutes = 0;
    const bool valid = (east || take('-')) && two_digits(hours, 0, 14) && take(':') &&
                       two_digits(minutes, 0, hours == 14 ? 0 : 59);
    seconds_ += (east ? -60 : 60) * (60 * hours + minutes);
    return valid;
  }

  std::string_view text_;
  long double year_ = 2000;
  int month_ = 1;
  int day_ = 1;
  long double seconds_ = 0;
};

/// Numbers, each before one of the units, in their order. Seconds may have a fraction.
bool is_amounts(std::string_view text, std::string_view units) {
  while (!text.empty()) {
    const std::size_t end = text.find_first_not_of("0123456789.");
    if (end == std::string_view::npos || end == 0) return false;
    const std::string_view number = text.substr(0, end);
    const std::size_t unit = units.find(text[end]);
    const auto points = std::count(number.begin(), number.end(), '.');
    if (unit == std::string_view::npos || points > (text[end] == 'S' ? 1 : 0) || number == ".") {
      return false;
    }
    units.remove_prefix(unit + 1);
    text.remove_prefix(end + 1);
  }
  return true;
}

bool is_duration(std::string_view text, std::string_view date_units, std::string_view time_units) {
  if (text.starts_with('-')) text.remove_prefix(1);
  if (!text.starts_with('P') || text.size() == 1 || text.ends_with('T')) return false;
  const std::size_t time = std::min(text.find('T'), text.size());
  return is_amounts(text.substr(1, time - 1), date_units) &&
         is_amounts(text.substr(std::min(time + 1, text.size())), time_units);
}

}  // namespace

std::optional<LiteralValue> read_temporal(std::string_view type, std::string_view text) {
  constexpr auto patterns = std::to_array<std::pair<std::string_view, std::string_view>>({
      {"date", "Y-M-Dz"},
      {"dateTime", "Y-M-DTcz"},
      {"dateTimeStamp", "Y-M-DTcZ"},
      {"gYear", "Yz"},
      {"gYearMonth", "Y-Mz"},
      {"time", "cz"},
      {"gMonthDay", "--M-Dz"},
      {"gMonth", "--Mz"},
      {"gDay", "---Dz"},
  });
  for (const auto& [name, pattern] : patterns) {
    if (name != type) continue;
    Moment moment{text};
    if (!moment.read(pattern)) return LiteralValue{false};
    return LiteralValue{true,
                        pattern.starts_with('Y') ? std::optional{moment.seconds()} : std::nullopt};
  }
  if (type == "duration") return LiteralValue{is_duration(text, "YMD", "HMS")};
  if (type == "dayTimeDuration") return LiteralValue{is_duration(text, "D", "HMS")};
  if (type == "yearMonthDuration") return LiteralValue{is_duration(text, "YM", "")};
  return std::nullopt;
}

}  // namespace rdfsum
