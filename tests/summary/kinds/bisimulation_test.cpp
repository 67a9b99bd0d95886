#include "support/catch.hpp"
#include "support/files.hpp"
#include "support/graphs.hpp"

namespace rdfsum::test {

// Each cell splits off in a round of its own, next to two values that every round touches.
// A refinement that looked at whole blocks or whole nodes would not end.
TEST_CASE("full bisimulation of a list of 200,000 cells is not quadratic", "[heavy]") {
  const auto list = turtle(":a :p (" + repeat("1 2 ", 100'000) + ") .");
  CHECK(count_groups(list.summarize({parse_kind("fw")}).summary) == 200'002);
  CHECK(count_groups(list.summarize({parse_kind("fb")}).summary) == 200'004);
}

TEST_CASE("a bisimulation to depth k sees k steps") {
  const auto chain = turtle(":a :p :b . :b :p :c . :c :p :d . :d :p :e .");
  CHECK(count_groups(chain.summarize({parse_kind("1fw")}).summary) == 2);
  CHECK(count_groups(chain.summarize({parse_kind("3bw")}).summary) == 4);
  CHECK(count_groups(chain.summarize({parse_kind("1000000fw")}).summary) == 5);
}

}  // namespace rdfsum::test
