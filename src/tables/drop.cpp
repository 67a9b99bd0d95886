#include "tables/drop.hpp"

#include <fmt/core.h>

#include "rdfsum/base/error.hpp"
#include "tables/dataset.hpp"

namespace rdfsum {

void require_no_foreign_objects(Connection& connection, const std::string& dataset) {
  std::string objects;
  for (const Row& row :
       connection.query(sql_file("find_foreign_objects"), {schema_name(dataset)})) {
    objects += fmt::format("\n  {}", row.bytes(0));
  }
  if (objects.empty()) return;
  throw Error{fmt::format("these are not rdfsum's, and would be lost with the dataset {}:{}",
                          dataset, objects),
              "drop them or move them to another schema first, or use another name"};
}

void drop_schema(Connection& connection, const std::string& dataset) {
  // rdfsum's readers lock this table first, so taking it first cannot deadlock with them.
  connection.query("LOCK rdfsum_dataset");
  require_no_foreign_objects(connection, dataset);
  connection.run_each(connection.query(sql_file("drop_statements"), {schema_name(dataset)}));
}

void drop_dataset(const Database& database, const std::string& dataset) {
  Dataset open{database, dataset, Access::derive};
  drop_schema(open.connection(), dataset);
  open.commit();
}

}  // namespace rdfsum
