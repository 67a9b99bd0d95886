#include <nlohmann/json.hpp>

#include "support/reading.hpp"

namespace rdfsum::test {
namespace {

using Entry = nlohmann::json;

/// Our errors begin with the standard's codes, but for this one.
std::string expected_error(const Entry& entry) {
  const std::string code = entry.at("expectErrorCode");
  return code == "loading remote context failed" ? "is not at hand" : code;
}

bool passes(const Entry& entry, const fs::path& folder, const ReadOptions& options) {
  std::optional<MemoryGraph> graph;
  const std::string error = error_of([&] {
    graph = MemoryGraph::from_files({folder / entry.at("input").get<std::string>()}, options);
  });
  if (entry.contains("expectErrorCode")) return error == has(expected_error(entry));
  if (!graph || !entry.contains("expect")) return graph.has_value();

  std::optional<MemoryGraph> expected;
  error_of([&] {
    expected = MemoryGraph::from_files({folder / entry.at("expect").get<std::string>()});
  });
  return expected && isomorphic(triples_of(*graph), triples_of(*expected)) &&
         (graph->report().in_named_graphs > 0) == (expected->report().in_named_graphs > 0);
}

}  // namespace

TEST_CASE("the W3C JSON-LD toRdf suite passes, but for JSON-LD 1.0 and the API's options") {
  const auto archive = test_data("w3c/json-ld-tests.tar.xz");
  if (!archive) return;
  const Folder unpacked;
  output_of({"tar", "-xf", *archive, "-C", unpacked.path()});
  const fs::path folder = unpacked / "tests";
  const auto manifest = Entry::parse(read_file(folder / "toRdf-manifest.jsonld"));
  const std::string base = manifest.at("baseIri");
  CHECK(manifest.at("sequence").size() == 467);

  ReadOptions options{Syntax::jsonld};
  for (const auto& file : fs::recursive_directory_iterator{folder}) {
    options.contexts[base + file.path().lexically_relative(folder).string()] = file.path();
  }
  std::string failures;
  for (const Entry& entry : manifest.at("sequence")) {
    options.base = entry.value("option", Entry::object())
                       .value("base", base + entry.at("input").get<std::string>());
    if (!passes(entry, folder, options)) {
      failures += entry.at("@id").get<std::string>().substr(2) + " ";
    }
  }
  // Those for JSON-LD 1.0 or its processing mode, and those of the options produceGeneralizedRdf,
  // rdfDirection and expandContext.
  CHECK(failures ==
        "0118 c029 di09 di10 di11 di12 e014 e026 e071 e075 e077 e115 e116 ep02 er21 er24 er32 er42 "
        "pi01 tn01 ");
}

TEST_CASE("the PhySH thesaurus loads from JSON-LD") {
  const auto file = test_data("data/physh.json.gz");
  if (!file) return;
  const auto graph = MemoryGraph::from_files({*file});
  CHECK(graph.triples().size() == 23'590);
  CHECK(graph.report().dropped.empty());
}

}  // namespace rdfsum::test
