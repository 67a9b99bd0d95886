#include "tables/summary_tables.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <sstream>

#include "base/text.hpp"
#include "rdfsum/base/error.hpp"
#include "summary/tidy.hpp"
#include "tables/member_tables.hpp"

namespace rdfsum {
namespace {

using Index = Summary::Index;

std::int32_t integer(Index index) { return static_cast<std::int32_t>(index); }
Index index_at(const Row& row, int column) {
  return static_cast<Index>(read_wire<std::int32_t>(row.bytes(column)));
}
std::int64_t bigint_at(const Row& row, int column) {
  return read_wire<std::int64_t>(row.bytes(column));
}
std::optional<std::int64_t> count_at(const Row& row, int column) {
  return row.is_null(column) ? std::nullopt : std::optional{bigint_at(row, column)};
}
bool flag_at(const Row& row, int column) { return row.bytes(column).front() != 0; }

std::vector<std::string> words_of(std::string_view text) {
  std::istringstream words{std::string{text}};
  return {std::istream_iterator<std::string>{words}, {}};
}

/// As in the view summary_classes.
bool edges_tell_classes(const Summary& summary) {
  return summary.kind.family != Kind::Family::overview && summary.typing.type_properties.empty();
}

void write_content(Dataset& dataset, std::int32_t id, const Summarized& summarized) {
  const Assembled& assembled = summarized.assembled;
  const Summary& summary = assembled.summary;
  dataset.schema().copy_into("stored_nodes", [&](CopyIn& copy) {
    std::int32_t position = 0;
    for (const auto& node : summary.nodes) {
      copy.row(id, position++, node.term, node.label, node.schema, node.size, node.literals);
    }
  });
  dataset.schema().copy_into("stored_edges", [&](CopyIn& copy) {
    for (const auto& edge : summary.edges) {
      copy.row(id, integer(edge.subject), integer(edge.predicate), integer(edge.object),
               edge.implied, edge.triples);
    }
  });
  dataset.schema().copy_into("stored_usage", [&](CopyIn& copy) {
    for (const auto& usage : summary.usage) {
      copy.row(id, integer(usage.group), integer(usage.property), usage.incoming, usage.members);
    }
  });
  if (!edges_tell_classes(summary)) {
    dataset.schema().copy_into("stored_classes", [&](CopyIn& copy) {
      for (const auto& [group, type, members] : summary.classes) {
        copy.row(id, integer(group), integer(type), members);
      }
    });
  }
  dataset.schema().copy_into("stored_parts", [&](CopyIn& copy) {
    const std::size_t parts =
        summarized.from_profiles ? assembled.part_of.size() : assembled.groups_of.id_count();
    for (const NodeId stored : IdRange<NodeId>{parts}) {
      const NodeId part = summarized.from_profiles ? assembled.part_of[stored] : stored;
      if (part == no_id<NodeId>) continue;
      for (const Index group : assembled.groups_of[part]) {
        copy.row(id, integer(group), static_cast<std::int32_t>(stored));
      }
    }
  });
}

}  // namespace

std::vector<SummaryInfo> list_summaries(Dataset& dataset) {
  std::vector<SummaryInfo> summaries;
  for (const Row& row : dataset.query(statement("summaries", "list"))) {
    summaries.push_back({row.text(0),
                         parse_kind(row.bytes(1)),
                         row.boolean(2),
                         words_of(row.bytes(3)),
                         {parse_algorithm(row.bytes(4)),
                          row.is_null(5) ? std::nullopt : std::optional{parse_route(row.bytes(5))}},
                         row.integer(6),
                         row.integer(7),
                         row.integer(8),
                         row.integer(9) != dataset.state().revision,
                         {words_of(row.bytes(10)), words_of(row.bytes(11))},
                         row.optional_integer(12),
                         row.text(13)});
  }
  return summaries;
}

SummaryInfo find_summary(Dataset& dataset, const std::string& name) {
  const std::vector<SummaryInfo> all = list_summaries(dataset);
  const auto found = std::find_if(all.rbegin(), all.rend(), [&](const SummaryInfo& info) {
    return name.empty() ? !info.stale
                        : info.name == (name == "baseline" ? "weak" : name) || info.name == name;
  });
  if (found != all.rend()) return *found;
  if (all.empty()) {
    throw Error{fmt::format("the dataset {} has no summary{}", dataset.name(),
                            name.empty() ? " yet" : " " + name),
                fmt::format("`rdfsum summarize {}` makes one", dataset.name())};
  }
  if (name.empty()) return all.back();
  std::string names;
  for (const SummaryInfo& info : all) append_item(names, info.name);
  throw Error{fmt::format("the dataset {} has no summary {}", dataset.name(), name),
              "it has " + names};
}

std::int32_t summary_id(Dataset& dataset, const std::string& name) {
  const Rows rows =
      dataset.query("SELECT id FROM {schema}.stored_summaries WHERE name = $1", {name});
  return static_cast<std::int32_t>(rows.front().integer(0));
}

Summary read_summary(Dataset& dataset, const SummaryInfo& info) {
  Summary summary{info.name, info.kind, info.saturated,     info.generic, {},
                  {},        {},        info.several_roots, {},           info.typing};
  const std::int32_t id = summary_id(dataset, info.name);
  const auto read = [&](std::string_view select, std::string_view order, const auto& visit) {
    dataset.schema().for_each_row(
        fmt::format("SELECT {} WHERE summary = {} ORDER BY {}", select, id, order), {20'000, true},
        visit);
  };
  read("term, label, is_schema, size, literals FROM {schema}.stored_nodes", "node",
       [&](const Row& row) {
         summary.nodes.push_back(
             {row.text(0), row.text(1), flag_at(row, 2), bigint_at(row, 3), bigint_at(row, 4)});
       });
  const auto node_at = [&](const Row& row, int column) {
    if (index_at(row, column) < summary.nodes.size()) return index_at(row, column);
    throw Error{fmt::format("the stored summary {} is damaged", info.name),
                "summarize the dataset again"};
  };
  read("s, p, o, triples, implied FROM {schema}.stored_edges", "s, p, o", [&](const Row& row) {
    summary.edges.push_back(
        {node_at(row, 0), node_at(row, 1), node_at(row, 2), count_at(row, 3), flag_at(row, 4)});
  });
  read("node, property, incoming, members FROM {schema}.stored_usage", "node, property, incoming",
       [&](const Row& row) {
         summary.usage.push_back(
             {node_at(row, 0), node_at(row, 1), flag_at(row, 2), bigint_at(row, 3)});
       });
  if (edges_tell_classes(summary)) {
    summary.classes = classes_by_edges(summary);
    return summary;
  }
  read("node, class, members FROM {schema}.stored_classes", "node, class", [&](const Row& row) {
    summary.classes.push_back({node_at(row, 0), node_at(row, 1), count_at(row, 2)});
  });
  return summary;
}

void write_summary(Dataset& dataset, const Request& request, const Summarized& summarized,
                   std::int64_t partition) {
  const Summary& summary = summarized.assembled.summary;
  delete_summary(dataset, summary.name);
  const std::string generic = joined(summary.generic, " ");
  const auto& [algorithm, route] = summarized.method;
  const Rows id = dataset.query(
      statement("summaries", "insert"),
      {summary.name, to_string(summary.kind), summary.saturated, generic, to_string(algorithm),
       route ? std::optional{to_string(*route)} : std::nullopt, count_groups(summary),
       summary.edges.size(), summary.several_roots, partition, dataset.state().revision,
       joined(summary.typing.type_properties, " "), joined(summary.typing.subclass_properties, " "),
       request.groups, lower_case(request.language)});
  write_content(dataset, static_cast<std::int32_t>(id.front().integer(0)), summarized);
}

void keeping_made_at(Dataset& dataset, const std::string& name,
                     const std::function<void()>& remake) {
  const Rows before = dataset.query(
      "SELECT to_json(made_at) #>> '{}' FROM {schema}.stored_summaries WHERE name = $1", {name});
  remake();
  dataset.query("UPDATE {schema}.stored_summaries SET made_at = $2 WHERE name = $1",
                {name, before.front().bytes(0)});
}

void delete_summary(Dataset& dataset, const std::string& name) {
  for (const Row& row : dataset.query(
           "DELETE FROM {schema}.stored_summaries WHERE name = $1 RETURNING id", {name})) {
    for (const char* const table :
         {"stored_nodes", "stored_edges", "stored_usage", "stored_classes", "stored_parts",
          "stored_descriptions", "stored_cardinalities", "stored_values", "stored_examples",
          "stored_ill_formed"}) {
      dataset.query(fmt::format("DELETE FROM {{schema}}.{} WHERE summary = $1", table),
                    {row.integer(0)});
    }
  }
}

void tidy_summaries(Dataset& dataset) {
  delete_unused_partitions(dataset);
  dataset.query(statement("summaries", "analyze"));
}

std::vector<std::string> groups_with_member(Dataset& dataset, const std::string& summary,
                                            const std::string& term) {
  std::vector<std::string> groups;
  for (const Row& row :
       dataset.query("SELECT node FROM {schema}.summary_members WHERE summary = $1 AND member = $2",
                     {summary, term})) {
    groups.push_back(row.text(0));
  }
  return groups;
}

std::map<Index, std::vector<std::string>> read_examples(Dataset& dataset,
                                                        const std::string& summary, int each,
                                                        int groups) {
  std::map<Index, std::vector<std::string>> examples;
  for (const Row& row : dataset.query(statement("members", "examples"), {summary, each, groups})) {
    examples[static_cast<Index>(row.integer(0))].push_back(row.text(1));
  }
  return examples;
}

}  // namespace rdfsum
