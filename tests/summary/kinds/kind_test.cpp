#include "rdfsum/summary/kind.hpp"

#include "support/catch.hpp"
#include "support/graphs.hpp"

namespace rdfsum::test {

TEST_CASE("kinds are read as they are written, and baseline is weak") {
  for (const std::string& name : all_kinds()) CHECK(to_string(parse_kind(name)) == name);
  CHECK(parse_kind("baseline") == parse_kind("weak"));
}

TEST_CASE("an unknown kind is refused with the list of kinds") {
  for (const char* const name : {"", "0fb", "2weak", "-1fw", "99999999999fb", "Weak"}) {
    CHECK(error_of([&] { parse_kind(name); }) == has("typed-strong"));
  }
}

}  // namespace rdfsum::test
