#include "rdf/datatypes.hpp"

#include <fmt/core.h>

#include "support/catch.hpp"
#include "support/files.hpp"

namespace rdfsum::test {
namespace {

std::string typed(const std::string& type, const std::string& text) {
  return fmt::format("\"{}\"^^<http://www.w3.org/2001/XMLSchema#{}>", text, type);
}

}  // namespace

TEST_CASE("a literal is well formed as XML Schema says") {
  // A type, its good texts and its bad ones.
  for (const auto& [type, good, bad] : std::vector<std::array<std::string, 3>>{
           {"integer", "0|-007|+99999999999999999999999", "|1.0|1e3| 1|+|1,000"},
           {"byte", "127|-128", "128|-129"},
           {"long", "9223372036854775807", "9223372036854775808"},
           {"nonNegativeInteger", "-0|3", "-1"},
           {"decimal", "1.|.5|-1.50", ".|1e3|1.2.3"},
           {"double", "1e999|-.5E-3|NaN|-INF|7", "inf|1e|e3|1e1.5|0x10"},
           {"boolean", "true|0", "True|yes"},
           {"date", "2000-02-29|-0044-03-15+14:00|12345-01-01Z",
            "1900-02-29|2001-1-1|01234-01-01|2001-01-01+14:01|2001-01-01T00:00:00"},
           {"dateTime", "2001-01-01T24:00:00|2001-01-01T10:00:00.5-05:00",
            "2001-01-01|2001-01-01T24:00:01|2001-00-00T00:00:00Z|2001-01-01T10:00:00."},
           {"dateTimeStamp", "2001-01-01T00:00:00Z", "2001-01-01T00:00:00"},
           {"gYear", "1999|0000|1999+02:00", "99|1999-01-01"},
           {"gMonthDay", "--02-29", "--02-30"},
           {"duration", "P1Y2DT3.5S|-PT1M", "P|PT|P1S|P1D1Y|P1.5D|1D"},
           {"hexBinary", "0aFF", "0|zz"},
           {"base64Binary", "YQ==|YW Jj", "YQ=|Y===|!!!!"}}) {
    for (const bool expected : {true, false}) {
      for (const std::string& text : split(expected ? good : bad, '|')) {
        CAPTURE(type, text);
        CHECK(read_literal(split_literal(typed(type, text))).well_formed == expected);
      }
    }
  }
}

TEST_CASE("numbers and dates are ordered by value, however long") {
  for (const auto& [type, rising] : std::vector<std::array<std::string, 2>>{
           {"integer",
            "-100000000000000000000002|-100000000000000000000001|-9|9|010|100000000000000000000001|"
            "100000000000000000000002"},
           {"double", "-INF|-1e3|1e-999|2|1e1|1e999"},
           {"dateTime",
            "-0500-01-01T00:00:00|2000-02-29T23:00:00Z|2000-03-01T05:00:00+05:00|2000-02-29T20:00:"
            "00.5-04:00|10000-01-01T00:00:00"}}) {
    const std::vector<std::string> texts = split(rising, '|');
    for (std::size_t i = 1; i < texts.size(); ++i) {
      CAPTURE(texts[i]);
      const std::string a = typed(type, texts[i - 1]);
      const std::string b = typed(type, texts[i]);
      const auto first = read_literal(split_literal(a)).magnitude;
      const auto second = read_literal(split_literal(b)).magnitude;
      CHECK((first < second ||
             (first && first == second && precedes(split_literal(a), 0, split_literal(b), 0))));
    }
  }
}

}  // namespace rdfsum::test
