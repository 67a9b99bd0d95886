#include <fmt/core.h>

#include "base/text.hpp"
#include "postgres/database_error.hpp"
#include "rdfsum/base/error.hpp"
#include "rdfsum/store/existing_stores.hpp"
#include "tables/foreign_scan.hpp"
#include "tables/new_dataset.hpp"

namespace rdfsum {
namespace {

/// Someone else's table, by the names that PostgreSQL itself gives it and its columns.
class Table {
 public:
  struct Column {
    std::string name;
    std::string type;
  };

  Table(Connection& connection, const std::string& written) : connection_{&connection} {
    for (const std::string& attempt : {written, quote_name(written)}) {
      try {
        for (const Row& row : connection.query(R"(
               SELECT format('%s.%I', relnamespace::regnamespace, relname) FROM pg_class
               WHERE oid = to_regclass($1) AND relkind IN ('r', 'p', 'v', 'm', 'f'))",
                                               {attempt})) {
          name_ = row.text(0);
          return;
        }
      } catch (const DatabaseError& error) {
        // Unless it is only no name in SQL, which it may be once it is quoted.
        if (error.state() != "42602" && error.state() != "42601" && error.state() != "0A000") throw;
      }
    }
    throw Error{
        fmt::format("there is no table or view {}", written),
        R"(write it as in SQL, with its schema if that is not on the search path: store."My Triples")"};
  }

  [[nodiscard]] const std::string& name() const { return name_; }

  [[nodiscard]] Column column(const std::string& written) const {
    std::string others;
    for (const Row& row : connection_->query(R"(
           SELECT quote_ident(attname), atttypid::regtype,
                  $2::text IN (attname::text, quote_ident(attname), '"' || attname || '"'),
                  attname = lower($2::text)
           FROM pg_attribute WHERE attrelid = $1::regclass AND attnum > 0 AND NOT attisdropped
           ORDER BY 3 DESC, 4 DESC, attnum)",
                                             {name_, written})) {
      if (row.boolean(2) || row.boolean(3)) return {row.text(0), row.text(1)};
      append_item(others, row.bytes(0));
    }
    throw Error{fmt::format("{} has no column {}", name_, written),
                fmt::format("it has {}; --triple-columns and --dictionary-columns say which to use",
                            others)};
  }

  /// An integer column stays as it is where it can, since a cast would hide it from its index.
  [[nodiscard]] Column key_column(const std::string& written) const {
    Column found = column(written);
    if (found.type == "integer" || found.type == "bigint") return found;
    if (found.type == "smallint" || found.type == "numeric" || found.type == "oid") {
      return {found.name + "::bigint", "bigint"};
    }
    throw Error{fmt::format("the column {} of {} is {}, and keys are integers", found.name, name_,
                            found.type),
                "`rdfsum load --from-sql` takes triples of text"};
  }

 private:
  Connection* connection_;
  std::string name_;
};

}  // namespace

std::int64_t attach(const Database& database, const std::string& dataset, const EncodedStore& store,
                    bool replace) {
  NewDataset target{database, dataset};
  Connection& connection = target.connection();
  connection.query("RESET search_path");
  const Table triples{connection, store.triples};
  const Table dictionary{connection, store.dictionary};
  const Table::Column key = dictionary.key_column(store.key_column);
  const std::string sources = fmt::format(
      "CREATE VIEW source_triples (s, p, o) AS SELECT {}, {}, {} FROM {};"
      "CREATE VIEW source_dictionary (id, term) AS SELECT {}, {}::text FROM {};",
      triples.key_column(store.subject_column).name, triples.key_column(store.property_column).name,
      triples.key_column(store.object_column).name, triples.name(), key.name,
      dictionary.column(store.term_column).name, dictionary.name());

  target.create(replace);
  std::string schema_properties;
  for (const std::string_view term : std::span{builtin::terms}.subspan(1)) {
    append_item(schema_properties, quote_text(term));
  }
  connection.query(sources);
  connection.query(fmt::format(
      fmt::runtime(sql_file("create_attached")), fmt::arg("key_type", key.type),
      fmt::arg("type", quote_text(builtin::terms.front())), fmt::arg("schema", schema_properties)));
  connection.query(
      fmt::format("{} {}", sql_file("create_triple_views"), sql_file("create_member_view")));

  connection.query("BEGIN ISOLATION LEVEL REPEATABLE READ");
  const ForeignGraph scanned = scan_foreign(connection, Origin::attached, database.observer);
  store_corrections(connection, scanned);
  connection.query("COMMIT");

  DatasetState state;
  state.origin = Origin::attached;
  state.source = fmt::format("the tables {} and {}", triples.name(), dictionary.name());
  state.source_state = scanned.fingerprint;
  state.triples = std::ssize(scanned.graph.edges());
  target.publish(state);
  return state.triples;
}

}  // namespace rdfsum
