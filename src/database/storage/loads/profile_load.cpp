#include "database/storage/loads/profile_load.hpp"

#include "base/memory/budget.hpp"
#include "database/storage/dictionary_tables.hpp"
#include "database/storage/graph_tables.hpp"
#include "database/storage/label_tables.hpp"
#include "database/storage/profile_tables.hpp"
#include "database/storage/repair_table.hpp"
#include "summary/profiling/profiler.hpp"

namespace rdfsum {
void count_loaded(const Graph& graph, LoadReport& report) {
  for (const NodeId node : graph.nodes()) report.terms += graph.weight(node).size;
  for (std::size_t i = 0; i < graph.edges().size(); ++i) {
    const NodeId property = graph.edges()[i].p;
    std::int64_t& builtin = property == builtin::type ? report.type_triples : report.schema_triples;
    (is_builtin(property) ? builtin : report.data_triples) += graph.count(i);
  }
}

void store_lone_profiles(const Schema& schema, const ProfiledGraph& profiles) {
  // An id follows the node's number, which gives the built-ins their usual ids.
  SchemaKeys keys{profiles.graph().node_count()};
  schema.copy_into("dictionary", [&](CopyIn& copy) {
    for (const NodeId node : profiles.graph().nodes()) {
      if (!profiles.vocabulary().knows(node)) continue;
      const auto id = static_cast<std::int64_t>(index_of(node) + 1);
      keys[node] = id;
      copy.row(id, profiles.vocabulary()[node]);
    }
  });
  write_profile_graph(schema, profiles, keys, true);
}

void index_lone_dictionary(const Schema& schema) {
  schema.query("ANALYZE {schema}.dictionary");
  for (const std::string_view index : dictionary_indexes()) schema.query(index);
}

LoadReport profile_load(NewDataset& dataset, const DatasetState& source, const Typing& typing,
                        const std::function<ReadReport(const BatchSink&)>& read) {
  const Observer& observer = dataset.database().observer;
  LoadReport report;
  const auto [profiles, labels] = [&] {
    Profiler profiler{typing};
    std::int64_t statements = 0;
    observer.progress("reading", 0);
    report.read = read([&](const Batch& batch) {
      profiler.add(batch);
      observer.progress("reading", statements += std::ssize(batch.triples()));
    });
    return profiler.finish([&](std::int64_t done) { observer.progress("profiling", done); });
  }();
  count_loaded(profiles.graph(), report);
  publish_profiles(dataset, source, profiles, labels, report);
  return report;
}

void publish_profiles(NewDataset& dataset, const DatasetState& source,
                      const ProfiledGraph& profiles, const std::vector<LabelTriple>& labels,
                      LoadReport& report, const std::function<void(Dataset&)>& complete) {
  report.replaced = dataset.existing().has_value();
  report.profiles = std::ssize(profiles.data_nodes());
  dataset.database().observer.progress("storing the profile graph", 0);
  const Schema& schema = dataset.schema();
  store_lone_profiles(schema, profiles);
  index_lone_dictionary(schema);
  store_label_triples(schema, labels);
  store_prefixes(schema, report.read.prefixes);
  store_graphs(schema, report.read.graphs);
  store_findings(schema, report.read);

  DatasetState state = source;
  state.origin = Origin::profile;
  state.triples = report.triples();
  state.skipped_lines = report.read.skipped;
  if (!profiles.graph().edges().empty() || report.triples() == 0) state.profile_revision = 0;
  dataset.publish(state, complete);
}

}  // namespace rdfsum
