// Writes the manual page, the reference of the commands and the shell completions into the current
// folder.

#include <iostream>

#include "cli/manual/manual.hpp"
#include "rdfsum/output/render.hpp"

int main() try {
  using namespace rdfsum::cli;
  const std::vector<Command> commands = all_commands();
  Console::Settings settings;
  const Options common = common_options(settings);
  rdfsum::write_file("rdfsum.1", manual_page(commands, common));
  rdfsum::write_file("commands.md", command_reference(commands, common));
  rdfsum::write_file("rdfsum.bash", bash_completion(commands, common));
  rdfsum::write_file("_rdfsum", zsh_completion(commands, common));
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
