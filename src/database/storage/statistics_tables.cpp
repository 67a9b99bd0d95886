#include "database/storage/statistics_tables.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "database/storage/summary_tables.hpp"
#include "rdfsum/base/error.hpp"

namespace rdfsum {
namespace {

using Index = Summary::Index;

std::int32_t int32(auto value) { return static_cast<std::int32_t>(value); }

std::string about(std::int32_t summary, std::string_view name) {
  return fill(statement("statistics", name), {{"summary", std::to_string(summary)}});
}

}  // namespace

void for_each_member(Dataset& dataset, const std::string& summary,
                     const std::function<void(std::int64_t, Index)>& visit) {
  // An array of one dimension, and then each element after its length.
  constexpr std::size_t header = 5 * sizeof(std::int32_t);
  constexpr std::size_t element = sizeof(std::int32_t) + sizeof(std::int64_t);
  dataset.schema().for_each_row(
      about(summary_id(dataset, summary), "members"), {2'000, true}, [&](const Row& row) {
        const auto group = static_cast<Index>(read_wire<std::int32_t>(row.bytes(0)));
        const std::string_view ids = row.bytes(1);
        for (std::size_t at = header; at + element <= ids.size(); at += element) {
          visit(read_wire<std::int64_t>(ids.substr(at + sizeof(std::int32_t))), group);
        }
      });
}

void write_statistics(Dataset& dataset, const std::string& summary, const Statistics& statistics,
                      const std::vector<std::int64_t>& ill_formed) {
  const Schema& schema = dataset.schema();
  const std::int32_t id = summary_id(dataset, summary);
  schema.query("INSERT INTO {schema}.stored_descriptions VALUES ($1, $2)",
               {id, statistics.scheme_twins});
  schema.copy_into("stored_cardinalities", [&](CopyIn& copy) {
    for (const auto& row : statistics.cardinalities) {
      copy.row(id, int32(row.node), int32(row.property), row.members, row.min_count, row.max_count,
               row.repeating);
    }
  });
  schema.copy_into("stored_values", [&](CopyIn& copy) {
    for (const auto& row : statistics.values) {
      copy.row(id, int32(row.node), int32(row.property), int32(row.kind), row.datatype,
               row.language, row.triples, row.distinct_values, row.min_value, row.max_value,
               row.ill_formed, row.commonest, row.commonest_triples);
    }
  });
  schema.copy_into("stored_examples", [&](CopyIn& copy) {
    for (const auto& [node, terms] : statistics.examples) {
      for (std::size_t place = 0; place < terms.size(); ++place) {
        copy.row(id, int32(node), int32(place), terms[place]);
      }
    }
  });
  schema.copy_into("stored_ill_formed", [&](CopyIn& copy) {
    for (const std::int64_t literal : ill_formed) copy.row(id, literal);
  });
  schema.query(
      "ANALYZE (SKIP_LOCKED) {schema}.stored_cardinalities (summary), {schema}.stored_values "
      "(summary)");
}

std::optional<Statistics> read_statistics(Dataset& dataset, const Summary& summary) {
  if (dataset.state().format == 1) return std::nullopt;
  const std::int32_t id = summary_id(dataset, summary.name);
  const Rows described = dataset.query(
      "SELECT scheme_twins FROM {schema}.stored_descriptions WHERE summary = $1", {id});
  if (described.empty()) return std::nullopt;
  const auto node = [&](const Row& row, int column) {
    if (std::cmp_less(row.integer(column), summary.nodes.size())) {
      return static_cast<Index>(row.integer(column));
    }
    throw Error{fmt::format("the stored statistics of {} are damaged", summary.name),
                "summarize the dataset again"};
  };
  Statistics statistics{{}, {}, {}, described.front().integer(0)};
  const Schema& schema = dataset.schema();
  schema.for_each_row(about(id, "cardinalities"), {}, [&](const Row& row) {
    statistics.cardinalities.push_back({node(row, 0), node(row, 1), row.integer(2), row.integer(3),
                                        row.integer(4), row.integer(5)});
  });
  schema.for_each_row(about(id, "values"), {}, [&](const Row& row) {
    statistics.values.push_back({node(row, 0), node(row, 1), static_cast<TermKind>(row.integer(2)),
                                 row.text(3), row.text(4), row.integer(5), row.integer(6),
                                 row.text(7), row.text(8), row.integer(9), row.text(10),
                                 row.integer(11)});
  });
  schema.for_each_row(about(id, "examples"), {}, [&](const Row& row) {
    statistics.examples[node(row, 0)].push_back(row.text(1));
  });
  return statistics;
}

std::int64_t count_scheme_twins(Dataset& dataset) {
  return dataset.query(statement("statistics", "scheme_twins")).front().integer(0);
}

std::vector<std::string> read_declared_terms(Dataset& dataset) {
  std::vector<std::string> terms;
  if (dataset.state().format == 1) return terms;
  dataset.schema().for_each_row("SELECT term FROM {schema}.declared_terms", {},
                                [&](const Row& row) { terms.push_back(row.text(0)); });
  std::sort(terms.begin(), terms.end());
  return terms;
}

std::vector<std::string> used_properties(Dataset& dataset, const std::vector<std::string>& terms) {
  std::vector<std::string> used;
  for (const Row& row : dataset.query(statement("statistics", "used_properties"), {terms})) {
    used.push_back(row.text(0));
  }
  return used;
}

}  // namespace rdfsum
