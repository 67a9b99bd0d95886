// Reads a dataset's triples as the papers do, through a cursor with a row for each triple and a
// given fetch size, or as rdfsum does. Prints how many it read.

#include <iostream>
#include <span>

#include "database/postgres/connection.hpp"
#include "database/storage/dataset.hpp"
#include "database/storage/scans/stored_graph.hpp"

int main(int argc, char** argv) try {
  using namespace rdfsum;
  const std::span given{argv, static_cast<std::size_t>(argc)};
  const std::vector<std::string> arguments{given.begin(), given.end()};
  if (arguments.size() != 4) {
    std::cerr << "usage: rdfsum_fetch URL DATASET ROWS|packed\n";
    return 2;
  }
  const Database database{arguments[1]};
  Dataset dataset{database, arguments[2], Access::read};
  std::size_t triples = 0;
  if (arguments[3] == "packed") {
    triples = StoredGraph{dataset}.scan().edges().size();
  } else {
    dataset.schema().for_each_row("SELECT s, p, o FROM {schema}.triples",
                                  {std::stoul(arguments[3]), true},
                                  [&](const Row& /*triple*/) { ++triples; });
  }
  std::cout << triples << "\n";
} catch (const std::exception& error) {
  std::cerr << "rdfsum_fetch: " << error.what() << "\n";
  return 1;
}
