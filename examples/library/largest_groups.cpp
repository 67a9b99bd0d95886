// Loads an RDF file into the database that rdfsum would use, and prints its largest groups.

#include <algorithm>
#include <iostream>
#include <rdfsum/store/load.hpp>
#include <rdfsum/store/summaries.hpp>
#include <span>

int main(int argc, char** argv) try {
  const std::span arguments{argv, static_cast<std::size_t>(argc)};
  if (arguments.size() != 2) {
    std::cerr << "usage: largest_groups FILE\n";
    return 2;
  }
  const rdfsum::Database database = rdfsum::choose_database();
  rdfsum::load_if_changed(database, "example", {arguments[1]});

  const rdfsum::Request request{.kind = rdfsum::parse_kind("typed-weak")};
  auto nodes = rdfsum::summarize(database, "example", {request}).summaries.front().summary.nodes;
  std::erase_if(nodes, [](const auto& node) { return node.schema; });
  std::ranges::stable_sort(nodes, std::greater{}, &rdfsum::Summary::Node::size);
  for (const auto& group : std::span{nodes}.first(std::min<std::size_t>(nodes.size(), 10))) {
    std::cout << group.size << '\t' << group.label << '\n';
  }
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
