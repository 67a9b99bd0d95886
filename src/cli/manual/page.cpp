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

std::string section(const Command& command) {
  std::string arguments;
  for (const Option& option : command.options) {
    if (!option.is_argument()) continue;
    const std::string name = option.name + (option.repeats() ? "..." : "");
    arguments += option.value == "optional" ? " [" + name + "]" : " " + name;
  }
  std::string text = fmt::format(".SS rdfsum {}{}\n{}.\n{}.PP\n.EX\n", command.name, arguments,
                                 roff(command.purpose), option_list(command.options));
  for (const std::string& example : command.examples) text += roff("rdfsum " + example) + "\n";
  return text + ".EE\n";
}

}  // namespace

std::string manual_page(const std::vector<Command>& commands, const Options& common) {
  std::string sections;
  for (const Command& command : commands) sections += section(command);
  return fmt::format(fmt::runtime(embedded_file("src/cli/manual/page.roff")),
                     fmt::arg("version", RDFSUM_VERSION), fmt::arg("commands", sections),
                     fmt::arg("common", option_list(common)));
}

}  // namespace rdfsum::cli
