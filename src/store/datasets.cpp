#include "rdfsum/store/datasets.hpp"

#include "store/dataset.hpp"
#include "store/summary_tables.hpp"

namespace rdfsum {

std::string_view to_string(Origin origin) {
  switch (origin) {
    case Origin::files: return "files";
    case Origin::sql: return "sql";
    case Origin::attached: return "attached";
    case Origin::profile: break;
  }
  return "profile";
}

std::vector<std::string> dataset_names(const Database& database) {
  std::vector<std::string> names;
  for (const Row& row : open_session(database).query(sql_file("find_datasets"), {std::nullopt})) {
    names.push_back(row.text(0).substr(std::string_view{"rdf_"}.size()));
  }
  return names;
}

DatasetInfo dataset_info(const Database& database, const std::string& dataset) {
  Dataset open{database, dataset, Access::read};
  const DatasetState& state = open.state();
  const auto count = [&](const std::string& rows) { return open.query("SELECT count(*) FROM " + rows).front().integer(0); };
  return {dataset,
          state.origin,
          state.source,
          state.loaded_at,
          state.counted_revision == state.revision ? state.triples : count("(SELECT DISTINCT * FROM triples) t"),
          state.skipped_lines,
          state.revision > 0 && state.origin != Origin::attached,
          state.entailed_revision ? std::optional{count("entailed_triples")} : std::nullopt,
          state.entailed_revision && state.entailed_revision != state.revision,
          open.prefixes(),
          list_summaries(open)};
}

}  // namespace rdfsum
