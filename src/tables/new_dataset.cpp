#include "tables/new_dataset.hpp"

#include <fmt/core.h>

#include "rdfsum/base/error.hpp"
#include "tables/drop.hpp"

namespace rdfsum {

NewDataset::NewDataset(const Database& database, std::string name)
    : database_{&database},
      name_{std::move(name)},
      loading_schema_{loading_schema_name(name_)},
      connection_{open_session(database)} {
  lock_for_writing(connection_, name_, database.observer);
  const std::string schema = schema_name(name_);
  if (dataset_exists(connection_, name_)) {
    connection_.use_schema(schema);
    // Unqualified, a schema that this role may not use would only seem to be empty.
    connection_.query(fmt::format("SELECT FROM {}.rdfsum_dataset", schema));
    existing_ = read_state(connection_, name_);
  } else if (!connection_.query("SELECT FROM pg_namespace WHERE nspname = $1", {schema}).empty()) {
    throw Error{fmt::format("the schema {} exists, and rdfsum did not make it", schema),
                "it was left alone; choose another name with --name"};
  }
}

NewDataset::~NewDataset() {
  if (!unpublished_) return;
  try {
    connection_.query("ROLLBACK");
    drop_loading_schema(connection_, name_);
  } catch (const std::exception&) {
    // The server is gone, and the next command will find the schema.
    return;
  }
}

void NewDataset::create(bool replace) {
  if (existing_ && !replace) {
    throw Error{fmt::format("the dataset {} already exists", name_),
                "--replace replaces it, and --name gives this one another name"};
  }
  const Rows rights = connection_.query(
      R"(SELECT has_database_privilege(current_database(), 'CREATE'),
                coalesce((SELECT pg_has_role(nspowner, 'USAGE') FROM pg_namespace
                          WHERE nspname = $1), true),
                quote_ident(current_database()), quote_ident(current_user))",
      {schema_name(name_)});
  const Row row = rights.front();
  if (!row.boolean(0)) {
    throw Error{
        fmt::format("permission denied: the role {} lacks the CREATE privilege on the database {}",
                    row.bytes(3), row.bytes(2)),
        fmt::format("its owner can run: GRANT CREATE ON DATABASE {} TO {}", row.bytes(2),
                    row.bytes(3))};
  }
  if (!row.boolean(1)) {
    throw Error{fmt::format("permission denied: the dataset {} belongs to another role", name_),
                "only its owner can replace it; choose another name with --name"};
  }
  if (existing_) require_no_foreign_objects(connection_, name_);

  drop_loading_schema(connection_, name_);
  connection_.use_schema(loading_schema_);
  // Only the last commit has to wait for the disk: it flushes the log of all before it.
  durability_ = connection_.query("SHOW synchronous_commit").front().text(0);
  connection_.query("SET synchronous_commit = off");
  connection_.query(fmt::format("CREATE SCHEMA {0}; COMMENT ON SCHEMA {0} IS {1}; {2}",
                                loading_schema_, quote_text(loading_comment),
                                sql_file("create_dataset")));
  unpublished_ = true;
}

void NewDataset::publish(const DatasetState& state) {
  const std::string schema = schema_name(name_);
  connection_.query("BEGIN; SET synchronous_commit = " + quote_text(durability_));
  connection_.query(
      R"(INSERT INTO rdfsum_dataset (format_version, origin, source, source_identity, source_state,
           source_options, triples, skipped_lines, profile_revision, profile_partition,
           last_partition, relations)
         SELECT $1, $2, $3, $4, $5, $6, $7, $8, $9, $10::integer, coalesce($10::integer, 0),
                array_agg(relname)
         FROM pg_class WHERE relnamespace = $11::regnamespace AND relkind IN ('r', 'p', 'v'))",
      {format_version, to_string(state.origin), state.source, state.source_identity,
       state.source_state, state.source_options, state.triples, state.skipped_lines,
       state.profile_revision, state.profile_partition, loading_schema_});
  if (existing_) {
    database_->observer.progress("replacing the old dataset", 0);
    connection_.use_schema(schema);
    connection_.run_each(
        connection_.query(sql_file("grant_statements"), {schema, loading_schema_}));
    drop_schema(connection_, name_);
  }
  connection_.query(
      fmt::format("COMMENT ON SCHEMA {0} IS 'An RDF dataset of rdfsum'; "
                  "ALTER SCHEMA {0} RENAME TO {1}; COMMIT",
                  loading_schema_, schema));
  unpublished_ = false;
}

}  // namespace rdfsum
