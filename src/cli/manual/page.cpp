#include <fmt/core.h>

#include "base/embedded.hpp"
#include "base/text.hpp"
#include "cli/manual/manual.hpp"

namespace rdfsum::cli {
namespace {

std::string roff(const std::string& text) {
  return R"(\&)" +
         replace_all(replace_all(replace_all(text, "\\", R"(\e)"), "-", R"(\-)"), "'", R"(\(aq)");
}

std::string option_list(const Options& options) {
  std::string text;
  for (const Option& option : options) {
    text +=
        fmt::format(".TP\n\\fB{}\\fR \\fI{}\\fR\n{}\n", roff(replace_all(option.name, ",", ", ")),
                    roff(option.is_argument() ? "" : option.value), roff(option.help));
  }
  return text;
}

std::string arguments_of(const Command& command) {
  std::string arguments;
  for (const Option& option : command.options) {
    if (!option.is_argument()) continue;
    const std::string name = option.name + (option.repeats() ? "..." : "");
    arguments += option.value == "optional" ? " [" + name + "]" : " " + name;
  }
  return arguments;
}

std::string section(const Command& command) {
  std::string text =
      fmt::format(".SS rdfsum {}{}\n{}.\n{}.PP\n.EX\n", command.name, arguments_of(command),
                  roff(command.purpose), option_list(command.options));
  for (const std::string& example : command.examples) text += roff("rdfsum " + example) + "\n";
  return text + ".EE\n";
}

std::string option_table(const Options& options) {
  std::string text = "| option | meaning |\n| --- | --- |\n";
  for (const Option& option : options) {
    const std::string value =
        option.is_argument() || option.value.empty() ? "" : " " + option.value;
    text += fmt::format("| `{}` | {} |\n",
                        replace_all(replace_all(option.name, ",", ", ") + value, "|", "\\|"),
                        option.help);
  }
  return text;
}

}  // namespace

std::string manual_page(const std::vector<Command>& commands, const Options& common) {
  std::string sections;
  for (const Command& command : commands) sections += section(command);
  return fmt::format(fmt::runtime(embedded_file("src/cli/manual/page.roff")),
                     fmt::arg("version", RDFSUM_VERSION), fmt::arg("commands", sections),
                     fmt::arg("common", option_list(common)));
}

std::string command_reference(const std::vector<Command>& commands, const Options& common) {
  std::string text =
      "# Commands\n\n"
      "This page is what `rdfsum COMMAND --help` and `man rdfsum` say. The build writes it "
      "to\n`build/commands.md`.\n\n"
      "Results go to stdout, and progress, warnings and errors go to stderr. The exit status is 0 "
      "when the\n"
      "command is done, 1 when it failed, 2 for bad usage, and 3 when it found what `--fail-on` "
      "names.\n\n"
      "## Options of every command\n\n" +
      option_table(common);
  for (const Command& command : commands) {
    text += fmt::format("\n## {0}\n\n`rdfsum {0}{1}`\n\n{2}.\n\n{3}\n```console\n", command.name,
                        arguments_of(command), command.purpose, option_table(command.options));
    for (const std::string& example : command.examples) text += "rdfsum " + example + "\n";
    text += "```\n";
  }
  return text;
}

}  // namespace rdfsum::cli
