#include "rdfsum/store/tables.hpp"

#include <fmt/format.h>

#include "analysis/tables/table_rows.hpp"
#include "api/analyst.hpp"
#include "api/upgrade.hpp"
#include "base/text.hpp"
#include "database/tables/table_writer.hpp"
#include "output/tables/table_files.hpp"
#include "rdfsum/analysis/files.hpp"
#include "rdfsum/base/error.hpp"

namespace rdfsum {
namespace {

std::vector<std::string> class_terms(const std::vector<std::string>& names,
                                     const ShortNames& known) {
  std::vector<std::string> terms;
  for (const std::string& name : names) {
    const std::optional<std::string> term = name.starts_with('"') ? name : known.expand(name);
    if (!term) {
      throw UsageError{
          fmt::format("the class {} is neither an IRI nor a name with a known prefix", name)};
    }
    terms.push_back(*term);
  }
  return terms;
}

}  // namespace

void check(const TablesOptions& options) {
  tables_schema_name({}, options.into);
  for (const std::string& output : options.outputs) check_table_output(output);
}

TablesReport make_tables(const Database& database, const std::string& dataset,
                         const TablesOptions& options) {
  check(options);
  Dataset open{database, dataset, Access::read};
  open.require_triples("making tables");
  const Schema schema{open.connection(), tables_schema_name(dataset, options.into)};
  check_tables_schema(schema, dataset);
  // A writer's scan records whether an attached store has changed.
  if (open.state().origin == Origin::attached && open.owned()) {
    open.reopen(Access::derive);
    upgrade(open);
  }
  const std::vector<std::string> classes =
      class_terms(options.classes, ShortNames{open.prefixes()});
  Request request = request_to_describe(open, {{}, options.typing, std::nullopt, options.language});
  request.saturate = options.saturate;
  CountedGraph counted = Analyst{open}.count_for_tables(request, classes.empty());
  const TableSource source = source_of(open);
  open.commit();

  if (options.ontology) {
    if (options.saturate) {
      database.observer.notice(
          "the ontology is no part of the data, so it entails nothing; to have it do so, load it "
          "with the data");
    }
    const std::vector<Analysis::Id> ids = add_ontology(counted.analysis, *options.ontology);
    for (const NodeId node : counted.facts.terms.ids()) {
      if (Analysis::Id& id = counted.facts.terms[node]; id != Analysis::none) id = ids[id];
    }
  }

  open.connection().begin();
  OldTables old = open_tables_schema(schema, dataset, database.observer);
  old.names.classes = classes;
  old.names.language = request.language;
  TablesReport report{schema.name(), plan_tables(counted.analysis, old.names), request.typing,
                      !old.types.empty()};
  TableRows rows{counted.analysis, report.plan, std::exchange(counted.graph, {}),
                 std::move(counted.facts), std::move(counted.terms)};
  const TableReader source_of_rows = std::bind_front(&TableRows::for_each_row, &rows);
  write_tables(schema, old, report.plan, source_of_rows, database.observer);
  record_tables(schema, report.plan, source);
  TableFiles files{report.plan, source_of_rows, database.observer};
  for (const std::string& output : options.outputs) files.add(output);
  open.commit();
  files.publish();
  report.guarded_cells = files.guarded_cells();
  return report;
}

std::vector<TablesInfo> dataset_tables(const Database& database, const std::string& dataset) {
  Dataset open{database, dataset, Access::read};
  return find_tables(open);
}

}  // namespace rdfsum
