#include "tables/bulk_load.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <future>

#include "base/jobs.hpp"
#include "encoding/encoder.hpp"
#include "postgres/copy_in.hpp"
#include "postgres/crew.hpp"

namespace rdfsum {
namespace {

/// Below this many triples, more connections cost more than they save.
constexpr std::size_t worth_sharing = 50'000;

/// Truncating in the same transaction lets COPY freeze its rows and, on a server without replicas,
/// skip the write-ahead log.
template <class Fill>
void copy_frozen(Connection& connection, std::string_view table, const Fill& fill) {
  connection.query(fmt::format("BEGIN; TRUNCATE {}", table));
  CopyIn copy{connection, table, true};
  fill(copy);
  copy.finish();
  connection.query("COMMIT");
}

/// Terms go to the server as they are met, so their text is never all in memory.
std::vector<Triple> read_and_copy_terms(NewDataset& dataset, LoadReport& report,
                                        const std::function<ReadReport(const BatchSink&)>& read) {
  std::vector<Triple> triples;
  copy_frozen(dataset.connection(), "dictionary", [&](CopyIn& copy) {
    Encoder encoder{[&](TermId id, std::string_view term) { copy.row(value_of(id), term); }};
    report.read = read([&](const Batch& batch) {
      encoder.encode(batch, triples);
      dataset.database().observer.progress("reading", std::ssize(triples));
    });
    report.terms = encoder.counts().resources + encoder.counts().literals;
  });
  return triples;
}

/// In order of property, which brings each part together, and spares PostgreSQL its slowest sort:
/// that of an index on a column with few values.
void copy_triples(Connection& connection, std::vector<Triple> triples, LoadReport& report) {
  std::sort(triples.begin(), triples.end(), [](const Triple& a, const Triple& b) {
    return std::tie(a.p, a.s, a.o) < std::tie(b.p, b.s, b.o);
  });
  triples.erase(std::unique(triples.begin(), triples.end()), triples.end());
  auto next = triples.begin();
  const auto copy_up_to = [&](std::string_view table, TermId last_property) {
    const auto first = next;
    copy_frozen(connection, table, [&](CopyIn& copy) {
      for (; next != triples.end() && next->p <= last_property; ++next) {
        copy.row(value_of(next->s), value_of(next->p), value_of(next->o));
      }
    });
    return next - first;
  };
  report.type_triples = copy_up_to("type_triples", type_id);
  report.schema_triples = copy_up_to("schema_triples", last_builtin_id);
  report.data_triples =
      copy_up_to("data_triples", TermId{std::numeric_limits<std::int32_t>::max()});
}

void copy_triples_and_index(NewDataset& dataset, std::vector<Triple> triples, LoadReport& report) {
  const Database& database = dataset.database();
  const auto prepare = [&](Connection& connection) {
    connection.use_schema(dataset.schema());
    connection.query(sql_file("index_settings"));
  };
  prepare(dataset.connection());
  // A hash index is sized by the estimate of its rows, which would else be several times too high.
  dataset.connection().query("ANALYZE dictionary");
  constexpr unsigned most_useful = 5;
  Crew crew{
      dataset.connection(), database.url,
      triples.size() < worth_sharing ? 1 : std::min(effective_jobs(database.jobs), most_useful),
      prepare};

  std::packaged_task<void(Connection&)> copy{
      [&](Connection& connection) { copy_triples(connection, std::move(triples), report); }};
  const std::shared_future<void> copied = copy.get_future().share();
  std::vector<Crew::Task> tasks{[&copy, copied](Connection& connection) {
    copy(connection);
    copied.get();
  }};
  // A hash index takes terms of any length, and serves a plain `term = ...`.
  for (const char* const sql :
       {"CREATE INDEX ON dictionary USING hash (term)", "CREATE UNIQUE INDEX ON dictionary (id)"}) {
    tasks.emplace_back([sql](Connection& connection) { connection.query(sql); });
  }
  for (const char* const table : {"data_triples", "type_triples"}) {
    for (const char* const column : {"o, p", "s", "p"}) {
      tasks.emplace_back([=](Connection& connection) {
        copied.get();
        connection.query(fmt::format("CREATE INDEX ON {} ({})", table, column));
      });
    }
  }
  crew.run(tasks);
}

}  // namespace

LoadReport bulk_load(NewDataset& dataset, DatasetState state,
                     const std::function<ReadReport(const BatchSink&)>& read) {
  Connection& connection = dataset.connection();
  LoadReport report;
  report.replaced = dataset.existing().has_value();
  connection.query(sql_file("create_triples"));
  dataset.database().observer.progress("reading", 0);
  std::vector<Triple> triples = read_and_copy_terms(dataset, report, read);

  dataset.database().observer.progress("storing and indexing", std::ssize(triples));
  copy_triples_and_index(dataset, std::move(triples), report);
  connection.query(fmt::format("{} {} {} ANALYZE triples", sql_file("finish_triples"),
                               sql_file("create_triple_views"), sql_file("create_member_view")));
  store_prefixes(connection, report.read.prefixes);

  state.triples = report.triples();
  state.skipped_lines = report.read.skipped;
  dataset.publish(state);
  return report;
}

}  // namespace rdfsum
