#include "rdfsum/store/datasets.hpp"

#include "tables/dataset.hpp"
#include "tables/summary_tables.hpp"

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
  std::optional<std::int64_t> entailed;
  if (state.entailed_revision) {
    entailed = open.query("SELECT count(*) FROM entailed_triples").front().integer(0);
  }
  return {dataset,
          state.origin,
          state.source,
          state.loaded_at,
          open.triples(),
          state.skipped_lines,
          state.revision > 0 && state.origin != Origin::attached,
          entailed,
          state.entailed_revision && state.entailed_revision != state.revision,
          open.prefixes(),
          list_summaries(open)};
}

}  // namespace rdfsum
