#include <fmt/core.h>

#include "base/embedded.hpp"
#include "base/text.hpp"
#include "cli/manual/manual.hpp"

namespace rdfsum::cli {
namespace {

std::string shell_word(const std::string& text) {
  return "'" + replace_all(text, "'", R"('\'')") + "'";
}

bool takes_a_path(const Option& option) {
  const std::string& what = option.is_argument() ? option.name : option.value;
  return what == "FILE" || what == "INPUT" || what == "DIR";
}

/// Dataset names are not completed, since listing them would make a Tab reach a server, or start
/// one.
std::string bash_case(const Command& command, const Options& options) {
  std::string values;
  std::string flags = "--help";
  std::string arguments;
  for (const Option& option : options) {
    const std::string offer =
        takes_a_path(option) ? "files=1" : "words=" + shell_word(option.choices);
    if (option.is_argument()) {
      arguments += "; " + offer;
      continue;
    }
    flags += " " + replace_all(option.name, ",", " ");
    if (!option.is_flag()) {
      values += fmt::format("        {}) {} ;;\n", replace_all(option.name, ",", "|"), offer);
    }
  }
  return fmt::format(
      "    {})\n      case $previous in\n{}        *) flags={}{} ;;\n      esac ;;\n", command.name,
      values, shell_word(flags), arguments);
}

std::string zsh_specification(const Option& option) {
  std::string action = option.choices.empty() ? " " : "(" + option.choices + ")";
  if (takes_a_path(option)) action = "_files";
  if (option.is_argument()) {
    return shell_word(fmt::format("{}:{}:{}", option.repeats() ? "*" : "", option.name, action));
  }
  const std::string help = replace_all(replace_all(option.help, "[", R"(\[)"), "]", R"(\])");
  const std::string value = option.is_flag() ? "" : ":" + option.value + ":" + action;
  const bool two_names = option.name.find(',') != std::string::npos;
  return fmt::format("{}{}{}", option.repeats() ? R"(\*)" : "",
                     two_names ? "{" + option.name + "}" : option.name,
                     shell_word("[" + help + "]" + value));
}

std::string fill(std::string_view file, const std::string& commands, const std::string& cases) {
  return replace_all(replace_all(std::string{embedded_file(file)}, "@COMMANDS@", commands),
                     "@CASES@\n", cases);
}

}  // namespace

std::string bash_completion(const std::vector<Command>& commands, const Options& common) {
  std::string names;
  std::string cases;
  for (const Command& command : commands) {
    append_item(names, command.name, " ");
    cases += bash_case(command, command.options + common);
  }
  return fill("src/cli/manual/completion.bash.in", names, cases);
}

std::string zsh_completion(const std::vector<Command>& commands, const Options& common) {
  std::string names;
  std::string cases;
  for (const Command& command : commands) {
    names += "\n  " + shell_word(command.name + ":" + command.purpose);
    cases += "  " + command.name + ") _arguments '--help[Print the usage]'";
    for (const Option& option : command.options + common) {
      cases += " \\\n    " + zsh_specification(option);
    }
    cases += " ;;\n";
  }
  return fill("src/cli/manual/completion.zsh.in", names, cases);
}

}  // namespace rdfsum::cli
