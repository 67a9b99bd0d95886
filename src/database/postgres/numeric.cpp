#include "database/postgres/numeric.hpp"

#include <algorithm>

#include "base/text.hpp"
#include "database/postgres/wire.hpp"

namespace rdfsum {

std::string wire_numeric(std::string_view decimal) {
  const bool negative = decimal.starts_with('-');
  if (negative || decimal.starts_with('+')) decimal.remove_prefix(1);
  const std::string_view whole = decimal.substr(0, decimal.find('.'));
  const std::string_view fraction = decimal.substr(std::min(whole.size() + 1, decimal.size()));
  // Its digits are of base 10,000, counted from the point. The server strips the zeros around them.
  std::string digits((4 - whole.size() % 4) % 4, '0');
  digits.append(whole).append(fraction).append((4 - fraction.size() % 4) % 4, '0');
  std::string bytes;
  append_wire(bytes, static_cast<std::int16_t>(digits.size() / 4));
  append_wire(bytes, static_cast<std::int16_t>((std::ssize(whole) + 3) / 4 - 1));
  append_wire(bytes, static_cast<std::int16_t>(negative ? 0x4000 : 0));
  append_wire(bytes, static_cast<std::int16_t>(fraction.size()));
  for (std::size_t i = 0; i < digits.size(); i += 4) {
    append_wire(bytes,
                parse_number<std::int16_t>(std::string_view{digits}.substr(i, 4)).value_or(0));
  }
  return bytes;
}

}  // namespace rdfsum
