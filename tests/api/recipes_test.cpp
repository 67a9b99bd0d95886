#include "support/catch.hpp"
#include "support/scratch.hpp"

namespace rdfsum::test {

TEST_CASE("every SQL recipe in the manual runs, and finds something") {
  Scratch scratch;
  const std::string example = project_file("examples/festival.ttl");
  scratch.ok({"summarize", example, "--kind", "typed-strong"});
  scratch.ok({"summarize", "festival", "--saturate"});
  scratch.ok({"saturate", "festival"});
  scratch.ok({"describe", "festival"});
  scratch.rows("SET search_path = rdf_festival");

  const std::string page = read_file(project_file("docs/guides/sql-recipes.md"));
  const std::string fence = "```sql\n";
  int recipes = 0;
  for (std::size_t start = page.find(fence); start != std::string::npos;
       start = page.find(fence, start)) {
    start += fence.size();
    const std::string recipe = page.substr(start, page.find("```", start) - start);
    INFO(recipe);
    CHECK_FALSE(scratch.rows(recipe).empty());
    ++recipes;
  }
  CHECK(recipes >= 7);
}

}  // namespace rdfsum::test
