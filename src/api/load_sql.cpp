#include <fmt/core.h>

#include "base/text.hpp"
#include "database/sources/spool.hpp"
#include "database/sources/sql/foreign_table.hpp"
#include "database/sources/sql/plain_terms.hpp"
#include "database/sources/sql/program_stores.hpp"
#include "database/storage/loads/bulk_load.hpp"
#include "rdf/term.hpp"
#include "rdf/term_scanner.hpp"
#include "rdfsum/base/error.hpp"
#include "rdfsum/store/existing_stores.hpp"
#include "read/graph_filter.hpp"

namespace rdfsum {
namespace {

using Terms = std::array<std::string, 3>;
constexpr std::array<std::string_view, 3> places{"subject", "property", "object"};

using Convert = std::function<Spool::Terms(const Row&)>;

Spool::Terms in_graph(Terms triple, std::string graph = {}) {
  return {std::move(triple[0]), std::move(triple[1]), std::move(triple[2]), std::move(graph)};
}

/// Where rows come from. It is closed when they are read: its locks would keep the old dataset from
/// being replaced, if that is what it reads.
struct RowSource {
  std::unique_ptr<Connection> connection;
  std::string query;
  std::string description;
  ReadReport report = {};
  WantedGraphs graphs = {};

  void read(const Convert& convert, const std::function<void(const Spool::Terms&)>& take) {
    connection->for_each_row(query, {}, [&](const Row& row) { take(convert(row)); });
    connection.reset();
  }
};

LoadReport load_rows(const Database& database, const std::string& dataset, bool replace,
                     RowSource& source, const Convert& convert) {
  // A pool may have one connection only, so the rows wait in a file until that one is free.
  std::optional<Spool> spool;
  if (source.connection->pooled()) {
    spool.emplace();
    source.read(convert, [&](const Spool::Terms& terms) { spool->add(terms); });
  }
  NewDataset target{database, dataset};
  target.create(replace, "triples");
  DatasetState state;
  state.origin = Origin::sql;
  state.source = source.description;
  return bulk_load(target, state, [&](const BatchSink& sink) {
    GraphFilter filter{source.graphs, source.report, sink};
    Batcher batcher{Scope{1}, [&](const Batch& batch) { filter.add(batch); }};
    const auto take = [&](const Spool::Terms& terms) {
      batcher.add(terms[0], terms[1], terms[2], terms[3]);
    };
    spool ? spool->replay(take) : source.read(convert, take);
    batcher.flush();
    filter.finish();
    return source.report;
  });
}

/// Spells a term of a row that is as program_stores.hpp describes.
std::string stored_term(const Row& row, std::size_t place) {
  const int column = 2 * static_cast<int>(place);
  const std::string_view kind = row.bytes(column);
  const std::string_view text = row.bytes(column + 1);
  if (kind.size() != 1 || row.is_null(column + 1)) {
    throw Error{fmt::format("a statement of the store has {} as its {}",
                            kind.size() > 1 ? kind : "NULL", places.at(place))};
  }
  if (kind == "U") return iri_term(text);
  // Only the label's identity matters, and these programs allow any text in one.
  if (kind == "B") return "_:" + to_hex(digest(text));
  return literal_term(text, row.bytes(8), row.bytes(9).empty() ? "" : iri_term(row.bytes(9)));
}

std::unique_ptr<Connection> connect(const Database& database, const std::string& source_url) {
  return std::make_unique<Connection>(open_source(source_url.empty() ? database.url : source_url));
}

RowSource rows_of(const Database& database, const std::string& select,
                  const std::string& source_url) {
  return {connect(database, source_url),
          fmt::format("SELECT * FROM ({}\n) AS source",
                      select.substr(0, select.find_last_not_of("; \t\n") + 1)),
          "a SQL query"};
}

/// With a parameter, PostgreSQL takes one statement only.
Rows columns_of(const RowSource& rows) {
  return rows.connection->query(rows.query + " LIMIT $1", {0});
}

LoadReport load_numbered_rows(const Database& database, const std::string& dataset, bool replace,
                              RowSource& rows, const Convert& spell) {
  std::int64_t number = 0;
  return load_rows(database, dataset, replace, rows, [&](const Row& row) {
    ++number;
    try {
      return spell(row);
    } catch (const Error& error) {
      throw Error{fmt::format("row {} of the query: {}", number, error.what()), error.hint()};
    }
  });
}

}  // namespace

LoadReport load_query(const Database& database, const std::string& dataset,
                      const std::string& select, const std::string& source_url, bool replace) {
  RowSource rows = rows_of(database, select, source_url);
  const Rows columns = columns_of(rows);
  const std::string hint =
      has_plain_columns(columns)
          ? "--plain-terms reads these columns by name, with bare IRIs and unescaped values"
          : "";
  if (columns.columns() != places.size()) {
    throw Error{fmt::format("the query gives {}, and must give three: subject, property and object",
                            counted(static_cast<std::int64_t>(columns.columns()), "column")),
                hint};
  }
  if (!hint.empty() && lower_case(columns.column_name(2)) == "value") {
    database.observer.notice("the column value is read as N-Triples; " + hint);
  }
  return load_numbered_rows(database, dataset, replace, rows, [&](const Row& row) {
    try {
      for (const int column : {0, 1, 2}) {
        if (row.is_null(column)) {
          throw Error{fmt::format("the {} is NULL", places.at(static_cast<std::size_t>(column)))};
        }
      }
      return in_graph(spell_triple({row.bytes(0), row.bytes(1), row.bytes(2)}));
    } catch (const Error& error) {
      throw Error{error.what(), hint.empty() ? error.hint() : hint};
    }
  });
}

LoadReport load_plain_query(const Database& database, const std::string& dataset,
                            const std::string& select, const std::string& source_url,
                            bool replace) {
  RowSource rows = rows_of(database, select, source_url);
  const PlainTerms plain{columns_of(rows)};
  bool warned = false;
  return load_numbered_rows(database, dataset, replace, rows, [&](const Row& row) {
    Terms terms = plain.spell(row);
    if (!warned && (terms[1].starts_with("<rdf:") || terms[1].starts_with("<rdfs:"))) {
      database.observer.notice(fmt::format(
          "{} is taken as a whole IRI; if the table has prefixed names, expand them in the query",
          terms[1]));
      warned = true;
    }
    return in_graph(std::move(terms));
  });
}

LoadReport load_store(const Database& database, const std::string& dataset,
                      const ProgramStore& store, bool replace) {
  auto source = connect(database, store.source_url);
  const FoundStore found = find_store(*source, store);
  ReadReport report;
  if (!found.prefixes.empty()) {
    for (const Row& row : source->query(found.prefixes)) {
      report.prefixes.emplace(row.text(0), iri_of(iri_term(row.bytes(1))));
    }
  }
  RowSource rows{std::move(source), found.statements,
                 fmt::format("the store {}.{}", found.schema, found.name), report};
  std::vector<std::string> names = store.graphs;
  if (!store.graph.empty()) names.push_back(store.graph);
  // A store's context need not be an absolute IRI.
  for (const std::string& name : names) rows.graphs.insert(name == "default" ? "" : iri_term(name));
  return load_rows(database, dataset, replace, rows, [&](const Row& row) {
    return in_graph(spell_triple({stored_term(row, 0), stored_term(row, 1), stored_term(row, 2)}),
                    row.is_null(6) ? "" : iri_term(row.bytes(7)));
  });
}

}  // namespace rdfsum
