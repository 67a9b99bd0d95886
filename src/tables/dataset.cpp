#include "tables/dataset.hpp"

#include <fmt/core.h>

#include "base/text.hpp"
#include "postgres/database_error.hpp"
#include "rdfsum/base/error.hpp"

namespace rdfsum {
namespace {

Error no_such_dataset(Connection& connection, const std::string& dataset) {
  constexpr std::size_t shown = 10;
  std::string others;
  std::size_t count = 0;
  for (const Row& row : connection.query(sql_file("find_datasets"), {std::nullopt})) {
    if (++count <= shown) append_item(others, row.bytes(0).substr(4));
  }
  return Error{fmt::format("there is no dataset {}", dataset),
               others.empty()
                   ? "this database has none yet; `rdfsum load FILE` makes one"
                   : fmt::format("this database has {}{}", others, count > shown ? ", …" : "")};
}

Origin parse_origin(std::string_view name) {
  for (const Origin origin : {Origin::sql, Origin::attached, Origin::profile}) {
    if (to_string(origin) == name) return origin;
  }
  return Origin::files;
}

}  // namespace

bool dataset_exists(Connection& connection, const std::string& dataset) {
  return !connection.query(sql_file("find_datasets"), {schema_name(dataset)}).empty();
}

DatasetState read_state(Connection& connection, const std::string& dataset) {
  const auto version =
      connection.query("SELECT format_version FROM rdfsum_dataset").front().integer(0);
  if (version > format_version) {
    throw Error{
        fmt::format("the dataset {} is in format {}, which is newer than this rdfsum's format {}",
                    dataset, version, format_version),
        "upgrade rdfsum; the dataset was left as it is"};
  }
  const Rows rows = connection.query(R"(
    SELECT origin, source, source_identity, source_state, source_options,
           to_char(loaded_at AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS"Z"'), triples,
           skipped_lines, number, written_by_sql, counted_revision, profile_revision,
           entailed_revision, profile_partition
    FROM rdfsum_dataset, revision)");
  const Row row = rows.front();
  return {parse_origin(row.bytes(0)),
          row.text(1),
          row.text(2),
          row.text(3),
          row.text(4),
          row.text(5),
          row.integer(6),
          row.integer(7),
          row.integer(8),
          row.boolean(9),
          row.integer(10),
          row.optional_integer(11),
          row.optional_integer(12),
          row.optional_integer(13)};
}

Dataset::Dataset(const Database& database, std::string name, Access access)
    : database_{&database}, name_{std::move(name)}, connection_{open_session(database)} {
  const std::string schema = schema_name(name_);
  if (access != Access::read) lock_for_writing(connection_, name_, observer());
  connection_.use_schema(schema);
  // Locks come before the first query, which takes the snapshot: after waiting for a load that
  // replaces the dataset, we see the new one whole.
  try {
    query(fmt::format(
        "BEGIN ISOLATION LEVEL REPEATABLE READ; LOCK {}.rdfsum_dataset IN ACCESS SHARE MODE",
        schema));
  } catch (const DatabaseError& error) {
    if (error.state() != "42P01" && error.state() != "3F000") throw;
    query("ROLLBACK");
    throw no_such_dataset(connection_, name_);
  }
  // Whoever writes triples goes through this table first.
  if (access == Access::change) query("LOCK revision IN EXCLUSIVE MODE");
  state_ = read_state(connection_, name_);
  // Fails now for a role that may only read, and not after the work.
  if (access != Access::read) query("UPDATE rdfsum_dataset SET triples = triples WHERE false");
}

void Dataset::update(std::string_view assignments, const std::vector<Parameter>& parameters) {
  query(fmt::format("UPDATE rdfsum_dataset SET {}", assignments), parameters);
  state_ = read_state(connection_, name_);
}

void Dataset::advance_revision() {
  query("UPDATE revision SET number = $1, written_by_sql = $2",
        {state_.revision + 1, state_.written_by_sql});
  state_ = read_state(connection_, name_);
}

Prefixes Dataset::prefixes() {
  Prefixes prefixes;
  for (const Row& row : query("SELECT prefix, iri FROM prefixes")) {
    prefixes.emplace(row.text(0), row.text(1));
  }
  return prefixes;
}

void Dataset::require_triples(std::string_view purpose) const {
  if (state_.origin != Origin::profile) return;
  throw Error{
      fmt::format("{} needs the triples, and the dataset {} has only their profile graph", purpose,
                  name_),
      "it gives the kinds that come from profiles; for the rest, load the files themselves"};
}

std::int64_t Dataset::triples() {
  if (state_.counted_revision == state_.revision) return state_.triples;
  return query("SELECT count(*) FROM (SELECT DISTINCT * FROM triples) AS t").front().integer(0);
}

void store_prefixes(Connection& connection, const Prefixes& prefixes) {
  std::vector<std::string> names;
  std::vector<std::string> iris;
  for (const auto& [prefix, iri] : prefixes) {
    names.push_back(prefix);
    iris.push_back(iri);
  }
  connection.query(
      R"(INSERT INTO prefixes SELECT * FROM unnest($1::text[], $2::text[]) AS t (prefix, iri)
                      WHERE prefix NOT IN (SELECT prefix FROM prefixes))",
      {names, iris});
}

}  // namespace rdfsum
