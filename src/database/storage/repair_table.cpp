#include "database/storage/repair_table.hpp"

#include "base/text.hpp"

namespace rdfsum {

void store_repairs(const Schema& schema, const Occurrences& repairs) {
  for (const auto& [kind, met] : repairs) {
    schema.query(statement("datasets", "add_repairs"), {kind, met.count, printable(met.first)});
  }
}

Occurrences read_repairs(Dataset& dataset) {
  Occurrences repairs;
  if (dataset.state().format == 1) return repairs;
  for (const Row& row : dataset.query("SELECT kind, count, first_place FROM {schema}.repairs")) {
    repairs[row.text(0)] = {row.integer(1), row.text(2)};
  }
  return repairs;
}

}  // namespace rdfsum
