#include <fmt/core.h>

#include "support/catch.hpp"
#include "support/scratch.hpp"

namespace rdfsum::test {
namespace {

/// Holds the summaries of a public dataset to the sizes that an independent implementation found.
void check_expected_sizes(const std::string& file) {
  const auto data = test_data("data/" + file);
  const auto expected = test_data("data/expected.tsv");
  if (!data || !expected) return;
  Scratch scratch;
  load(scratch.database, "d", {*data});
  std::vector<Request> requests;
  Strings rows;
  for (const std::string& line : split(read_file(*expected))) {
    const Strings fields = split(line, '\t');
    if (fields[0] != file) continue;
    const std::size_t suffix = fields[1].find("-saturated");
    requests.push_back({parse_kind(fields[1].substr(0, suffix)), suffix != std::string::npos});
    rows.push_back(fmt::format("{}|{}|{}|{}", fields[1], fields[3], fields[4], fields[5]));
    if (fields[1] == "weak") {
      CHECK(scratch.value("SELECT count(*) FROM rdf_d.triples") == fields[2]);
    }
    if (fields[1] == "weak-saturated") {
      CHECK(dataset_info(scratch.database, "d").triples + saturate(scratch.database, "d") ==
            std::stol(fields[2]));
    }
  }
  REQUIRE(rows.size() >= 10);
  const auto sizes = [&] {
    summarize(scratch.database, "d", requests);
    return scratch.rows(R"(
      SELECT summary, nodes, edges, (SELECT count(*) FROM rdf_d.summary_edges e WHERE e.summary = s.summary
                                     AND predicate !~ '(ns#type|schema#(subClassOf|subPropertyOf|domain|range))>$')
      FROM rdf_d.summaries s ORDER BY made_at)");
  };
  CHECK(sizes() == rows);
  for (Request& request : requests) {
    request.algorithm = Algorithm::incremental;
    if (request.saturate) request.via = Route::saturation;
  }
  CHECK(sizes() == rows);
}

}  // namespace

TEST_CASE("BSBM 1M has its expected summaries", "[heavy]") {
  check_expected_sizes("bsbm-1m.nt.xz");
}
TEST_CASE("LUBM has its expected summaries", "[heavy]") { check_expected_sizes("lubm-1.nt.xz"); }
TEST_CASE("lv2 has its expected summaries", "[heavy]") { check_expected_sizes("lv2.nt.xz"); }

TEST_CASE("a dataset's name is its file's, made to fit") {
  CHECK(dataset_name_for("/data/BSBM-1m.nt.xz") == "bsbm_1m");
  CHECK(dataset_name_for("2024 dump (v1.2).ttl") == "data_2024_dump_v1_2");
  CHECK(dataset_name_for("vocabularies/") == "vocabularies");
  CHECK(dataset_name_for("数据.nt") == "data");
  CHECK(is_dataset_name(dataset_name_for(repeat("long", 30) + ".nt")));
}

}  // namespace rdfsum::test
