#pragma once

#include <optional>
#include <string>

#include "cli/command.hpp"
#include "rdfsum/plan/request.hpp"
#include "rdfsum/rdf/read_options.hpp"
#include "rdfsum/store/describe.hpp"

namespace rdfsum::cli {

Options typing_options(Typing& typing, const std::string& condition = {});

/// The options that say what the data means, and how finely to group it.
class GroupingOptions {
 public:
  Options options();
  /// Gives the same options as `options`, except for --groups.
  Options meaning_options();

  /// Adds a line for each choice that was made for the user, with the flag that changes it.
  void add_choices(std::vector<std::string>& choices, const Typing& used, const Prefixes& prefixes,
                   std::optional<std::int64_t> groups = std::nullopt) const;

  /// Sets the options in a request whose kind is already chosen. Only an overview takes the number
  /// of groups.
  void apply(Request& request) const;

  /// Sets the options for describing a dataset.
  void apply(DescribeOptions& options) const;

  [[nodiscard]] const Typing& typing() const { return typing_; }
  [[nodiscard]] bool has_groups() const { return groups_.has_value(); }
  [[nodiscard]] bool has_typing() const { return !typing_.empty(); }
  [[nodiscard]] bool has_language() const { return !language_.empty(); }

 private:
  Typing typing_;
  std::optional<std::int64_t> groups_;
  std::string language_;
};

/// Gives the flags that ask for a typing, ready to paste into a shell.
std::string flags_for(const Typing& typing, const Prefixes& prefixes);

/// A typing property that no triple has is most likely a mistake.
void warn_of_unused_typing(Console& console, const Summary& summary);

}  // namespace rdfsum::cli
