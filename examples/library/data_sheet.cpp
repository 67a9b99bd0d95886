// Describes an RDF file, prints what is odd in it, and writes a data sheet, a picture or an
// explorer.

#include <iostream>
#include <rdfsum/store/describe.hpp>
#include <rdfsum/store/load.hpp>
#include <rdfsum/store/present.hpp>
#include <span>

int main(int argc, char** argv) try {
  const std::span arguments{argv, static_cast<std::size_t>(argc)};
  if (arguments.size() != 3) {
    std::cerr << "usage: data_sheet FILE OUTPUT\n";
    return 2;
  }
  const rdfsum::Format format = rdfsum::format_of(arguments[2]);
  const rdfsum::Database database = rdfsum::choose_database();
  rdfsum::load_if_changed(database, "sheet", {arguments[1]}, {.repair = true});

  const auto [overview, description] = rdfsum::describe_dataset(database, "sheet");
  for (const rdfsum::Oddity& oddity : description.oddities) std::cout << oddity.text << '\n';

  rdfsum::Presentation presentation = rdfsum::present(database, "sheet", {overview});
  rdfsum::complete_for(database, presentation, format);
  rdfsum::write_file(arguments[2], rdfsum::render(presentation, format));
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
