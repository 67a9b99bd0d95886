#pragma once

#include <string>
#include <vector>

#include "base/json.hpp"
#include "rdf/short_names.hpp"
#include "rdfsum/tables/plan.hpp"

namespace rdfsum {

/// A plan of tables, put into words for people to read.
struct PlanReport {
  /// A heading, and a row for each table that is no link table.
  std::vector<std::vector<std::string>> rows;
  /// Phrases that say how many tables there are, and what share of the triples they hold.
  std::string tables;
  std::string share;
  /// A note on the columns that have only one of a row's values, if there are any.
  std::vector<std::string> partial;
  std::vector<std::string> left_out;
};

PlanReport report_of(const TablePlan& plan, const ShortNames& names);

Json to_json(const TablePlan& plan);

}  // namespace rdfsum
