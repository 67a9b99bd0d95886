#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "cli/console.hpp"

namespace rdfsum::cli {

/// A flag, an option or, with a name in capitals, an argument. As plain data, it gives the parser,
/// the help, the manual page and the shell completion.
struct Option {
  using Target =
      std::variant<bool*, std::string*, std::vector<std::string>*, std::optional<std::int64_t>*>;

  std::string name;
  Target target;
  /// What its value is called. For an argument, "optional" says that it may be left out.
  std::string value;
  std::string help;
  /// For completion.
  std::string choices = {};
  /// Goes before each value, so that several options can fill one list in the order given.
  std::string tag = {};

  [[nodiscard]] bool is_argument() const { return !name.starts_with('-'); }
  [[nodiscard]] bool is_flag() const { return std::holds_alternative<bool*>(target); }
  [[nodiscard]] bool repeats() const {
    return std::holds_alternative<std::vector<std::string>*>(target);
  }
};

using Options = std::vector<Option>;

inline Options operator+(Options first, const Options& second) {
  first.insert(first.end(), second.begin(), second.end());
  return first;
}

struct Command {
  std::string name;
  std::string purpose;
  std::vector<std::string> examples;
  Options options;
  std::function<void(Console&)> run;
};

/// Makes a command of a struct that has its options as fields, with `options()` and `run(console)`.
template <class Arguments>
Command make_command(std::string name, std::string purpose, std::vector<std::string> examples) {
  const auto arguments = std::make_shared<Arguments>();
  return {std::move(name), std::move(purpose), std::move(examples), arguments->options(),
          [arguments](Console& console) { arguments->run(console); }};
}

Command describe_command();
Command tables_command();
Command diff_command();
Command summarize_command();
Command load_command();
Command attach_command();
Command add_command();
Command remove_command();
Command saturate_command();
Command export_command();
Command dump_command();
Command query_command();
Command list_command();
Command drop_command();
Command sql_command();
Command server_command();

/// In the order of the help.
std::vector<Command> all_commands();

/// The options that every command takes.
Options common_options(Console::Settings& settings);

/// Fills in the targets of the command that the arguments name, and gives it; null if they asked
/// for help or the version, which this prints. Throws UsageError.
const Command* parse(const std::vector<Command>& commands, const Options& common,
                     const std::vector<std::string>& arguments);

}  // namespace rdfsum::cli
