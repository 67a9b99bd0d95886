#include <fmt/core.h>

#include "base/text.hpp"
#include "database/sources/sql/foreign_table.hpp"
#include "database/storage/loads/new_dataset.hpp"
#include "database/storage/scans/foreign_scan.hpp"
#include "rdf/term.hpp"
#include "rdfsum/store/existing_stores.hpp"

namespace rdfsum {
namespace {

struct CheckedStore {
  ForeignTables tables;
  std::string key_type;
  std::string description;
  ForeignGraph scanned;
};

CheckedStore check_store(const Database& database, const EncodedStore& store) {
  Connection source = open_source(database.url);
  const ForeignTable triples{source, store.triples};
  const ForeignTable dictionary{source, store.dictionary};
  const ForeignTable::Column key = dictionary.key_column(store.key_column);
  const ForeignTables tables{
      fmt::format("SELECT {}, {}, {} FROM {}", triples.key_column(store.subject_column).name,
                  triples.key_column(store.property_column).name,
                  triples.key_column(store.object_column).name, triples.name()),
      fmt::format("SELECT {}, {}::text FROM {}", key.name,
                  dictionary.column(store.term_column).name, dictionary.name())};
  return {tables, key.type, fmt::format("the tables {} and {}", triples.name(), dictionary.name()),
          scan_foreign(source, tables, database.observer)};
}

}  // namespace

std::int64_t attach(const Database& database, const std::string& dataset, const EncodedStore& store,
                    bool replace) {
  NewDataset{database, dataset}.check(replace);
  const CheckedStore checked = check_store(database, store);

  NewDataset target{database, dataset};
  const Connection& connection = target.schema().connection();
  std::string schema_properties;
  for (const std::string_view term : std::span{builtin::terms}.subspan(1)) {
    append_item(schema_properties, connection.quote_text(term));
  }
  target.create(replace, "attached",
                {{"triples", checked.tables.triples},
                 {"dictionary", checked.tables.dictionary},
                 {"key_type", checked.key_type},
                 {"type", connection.quote_text(rdf_type)},
                 {"schema_properties", schema_properties}});
  store_corrections(target.schema(), checked.scanned);

  DatasetState state;
  state.origin = Origin::attached;
  state.source = checked.description;
  state.source_state = checked.scanned.fingerprint;
  state.triples = std::ssize(checked.scanned.graph.edges());
  target.publish(state);
  return state.triples;
}

}  // namespace rdfsum
