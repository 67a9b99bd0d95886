#include <fmt/core.h>

#include <CLI/CLI.hpp>

#include "base/text.hpp"
#include "cli/command.hpp"
#include "rdfsum/base/error.hpp"

namespace rdfsum::cli {
namespace {

std::int64_t parse_count(const std::string& name, const std::string& text) {
  const std::int64_t number = parse_number<std::int64_t>(text).value_or(-1);
  const std::int64_t least = name == "--min-count" ? 0 : 1;
  if (number >= least) return number;
  throw UsageError{fmt::format("{} takes a whole number from {}, not '{}'", name, least, text)};
}

/// An empty value is most often a shell variable that was not set, and must not mean the default.
void require_text(const Option& option, const std::string& text) {
  if (text.empty()) throw UsageError{fmt::format("{} was given an empty value", option.name)};
}

void declare(CLI::App& app, const Option& option) {
  if (const auto* const flag = std::get_if<bool*>(&option.target)) {
    app.add_flag(option.name, **flag, option.help);
    return;
  }
  // Values are taken as they are: CLI11's own conversion would split one that is in brackets.
  CLI::Option* const added = app.add_option(
      option.name,
      [&option](const CLI::results_t& values) {
        for (const std::string& value : values) require_text(option, value);
        if (const auto* const text = std::get_if<std::string*>(&option.target)) {
          **text = values.front();
        }
        if (const auto* const list = std::get_if<std::vector<std::string>*>(&option.target)) {
          for (const std::string& value : values) (*list)->push_back(option.tag + value);
        }
        if (const auto* const number = std::get_if<std::optional<std::int64_t>*>(&option.target)) {
          **number = parse_count(option.name, values.front());
        }
        return true;
      },
      option.help);
  if (option.repeats()) {
    added->take_all()->trigger_on_parse(!option.tag.empty());
    if (option.is_argument()) added->expected(1, -1)->allow_extra_args();
  }
  if (!option.is_argument()) {
    added->option_text(option.value);
  } else {
    added->option_text(" ")->required(option.value != "optional");
  }
}

std::string footer(const Command& command) {
  std::string text = command.examples.size() > 1 ? "Examples:" : "Example:";
  for (const std::string& example : command.examples) text += "\n  rdfsum " + example;
  return text;
}

/// Points to the commands that have an option which the chosen one lacks.
std::string usage_hint(const std::vector<Command>& commands, const Command& chosen,
                       const std::vector<std::string>& arguments) {
  std::string usage = fmt::format("`rdfsum {} --help` shows its usage", chosen.name);
  for (const std::string& argument : arguments) {
    const std::string name = argument.substr(0, argument.find('='));
    const auto has_it = [&](const Command& command) {
      return std::ranges::find(command.options, name, &Option::name) != command.options.end();
    };
    if (!name.starts_with("--") || has_it(chosen)) continue;
    std::string others;
    for (const Command& command : commands) {
      if (has_it(command)) append_item(others, command.name);
    }
    if (!others.empty()) return fmt::format("{} is an option of {}; {}", name, others, usage);
  }
  return usage;
}

}  // namespace

const Command* parse(const std::vector<Command>& commands, const Options& common,
                     const std::vector<std::string>& arguments) {
  CLI::App app{
      "Loads RDF into PostgreSQL, and tells you what is in it with a graph small enough to read.",
      "rdfsum"};
  app.set_version_flag("--version", "rdfsum " RDFSUM_VERSION);
  app.footer(
      "Example:\n  rdfsum describe dump.nt.gz -o summary.svg\n\n`rdfsum COMMAND --help` tells "
      "more.");
  app.require_subcommand(1);
  app.get_formatter()->label("SUBCOMMAND", "COMMAND");
  for (const Command& command : commands) {
    CLI::App& parser = *app.add_subcommand(command.name, command.purpose)
                            ->footer(footer(command))
                            ->group("Commands");
    for (const Option& option : command.options) declare(parser, option);
    for (const Option& option : common) declare(parser, option);
  }

  const std::string first = arguments.empty() ? "" : arguments.front();
  const auto chosen = std::find_if(commands.begin(), commands.end(),
                                   [&](const Command& c) { return c.name == first; });
  try {
    app.parse(std::vector<std::string>{arguments.rbegin(), arguments.rend()});
  } catch (const CLI::Success& success) {
    std::ostringstream text;
    app.exit(success, text);
    write_output(text.str());
    return nullptr;
  } catch (const CLI::ParseError& error) {
    if (chosen != commands.end()) {
      throw UsageError{error.what(), usage_hint(commands, *chosen, arguments)};
    }
  }
  if (chosen != commands.end()) return &*chosen;
  throw UsageError{first.empty() || first.starts_with('-')
                       ? "a command has to come first, and its options after it"
                       : fmt::format("unknown command '{}'", first),
                   "`rdfsum --help` lists the commands; start with `rdfsum describe FILE`"};
}

}  // namespace rdfsum::cli
