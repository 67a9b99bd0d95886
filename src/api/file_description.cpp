#include "api/file_description.hpp"

#include "analysis/levels.hpp"
#include "api/analyst.hpp"
#include "base/ranges.hpp"
#include "base/task_queue.hpp"
#include "database/storage/analysis_tables.hpp"
#include "database/storage/loads/profile_load.hpp"
#include "database/storage/summary_tables.hpp"
#include "summary/plan/typing.hpp"

namespace rdfsum {
namespace {

/// The classes and properties: those in use, in the schema, or declared.
FileGraph::Wanted classes_and_properties(const ProfiledGraph& triples, const Typing& typing) {
  const Vocabulary& vocabulary = triples.vocabulary();
  const NodeSet types = vocabulary.find(typing.type_properties);
  const NodeSet subclasses = vocabulary.find(typing.subclass_properties);
  const NodeSet declaring =
      vocabulary.find(std::vector<std::string>{declaring_classes.begin(), declaring_classes.end()});
  FileGraph::Wanted named{triples.graph().node_count()};
  for (const NodeId node : nodes_with(triples.roles(), Role::schema)) named[node] = true;
  for (const auto [s, p, o] : triples.graph().edges()) {
    if (contains(subclasses, p) || (p == builtin::type && contains(declaring, o))) named[s] = true;
    if (contains(subclasses, p) || contains(types, p)) named[o] = true;
  }
  return named;
}

/// A graph without edges that knows the terms of the schema nodes.
ProfiledGraph only_terms(const ProfiledGraph& triples) {
  Graph graph;
  Vocabulary vocabulary;
  for (const NodeId node : nodes_with(triples.roles(), Role::schema)) {
    if (!is_builtin(node)) vocabulary.set(graph.add_node(one_resource), triples.vocabulary()[node]);
  }
  return {std::move(graph), std::move(vocabulary)};
}

}  // namespace

FileDescription load_description(NewDataset& dataset, const DatasetState& source,
                                 const Typing& typing, const DescribeOptions& options,
                                 const FileGraph::Read& read) {
  const Database& database = dataset.database();
  const auto analysis = std::make_shared<Analysis>();
  FileDescription result{{}, {{}, {}, analysis}};
  std::optional<FileGraph> files{std::in_place, read, database.jobs, database.observer};
  result.load.read = files->report();
  count_loaded(files->graph(), result.load);

  const ShortNames names{result.load.read.prefixes};
  const Request request = overview_request(
      options, options.typing ? typing_terms(*options.typing, names) : files->expert_typing());
  Typing kept = typing;
  std::ranges::copy(request.typing.type_properties, std::back_inserter(kept.type_properties));
  std::ranges::copy(request.typing.subclass_properties,
                    std::back_inserter(kept.subclass_properties));

  database.observer.progress("summarizing", result.load.triples());
  Graphs graphs{
      [&] { return ProfiledGraph{std::move(files->graph()), files->vocabulary(), database.jobs}; }};
  std::optional<ProfiledGraph> profiles = graphs.lone_profiles(kept);
  if (!profiles) profiles = only_terms(graphs.triples());
  const std::vector<LabelTriple> labels =
      files->label_triples(classes_and_properties(graphs.triples(), kept));
  const LabelSource choose_labels = [&](const Typing& /*typing*/, const std::string& language) {
    LabelChoice choice{language};
    for (const auto& [subject, property, object] : labels) choice.offer(subject, property, object);
    return choice.labels();
  };
  Summarized made = summarize(graphs, request, names, choose_labels, {}, true);
  if (std::exchange(made.from_profiles, false)) {
    made.sizes.finest = compose(*graphs.profile_of(), made.sizes.finest);
  }
  made.assembled.part_of = {};

  take_levels(*analysis, made.sizes);
  analysis->typing = made.assembled.summary.typing;
  analysis->language = request.language;
  IdVector<NodeId, Summary::Index> groups;
  groups.reserve(made.sizes.finest.size());
  for (const NodeMap finest = std::move(made.sizes.finest); const NodeId node : finest.ids()) {
    groups.add(static_cast<Summary::Index>(finest[node]));
  }
  Graph triples = graphs.take_triples();

  // The server stores one step's result while the next step is worked out.
  publish_profiles(dataset, source, *profiles, labels, result.load, [&](Dataset& stored) {
    const std::string name = made.assembled.summary.name;
    TaskQueue storing{database.jobs};
    storing.add([&] {
      write_summary(stored, request, made, 0);
      tidy_summaries(stored);
    });
    database.observer.progress("counting", result.load.triples());
    files->count(*analysis, std::exchange(triples, {}), std::move(groups));
    label_values(*analysis, [&](const std::set<std::string>& terms) {
      return files->labels(terms, request.language);
    });
    database.observer.progress("storing the description", 0);
    storing.finish();
    storing.add([&] { write_analysis(stored, name, *analysis, {}); });
    files.reset();
    result.report.stored = {std::move(made.assembled.summary), made.method};
    put_into_words(result.report, stored.name(), options);
    storing.finish();
  });
  return result;
}

}  // namespace rdfsum
