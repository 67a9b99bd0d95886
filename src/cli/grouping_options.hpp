#pragma once

#include <optional>
#include <string>

#include "cli/command.hpp"
#include "rdfsum/plan/request.hpp"
#include "rdfsum/rdf/read_options.hpp"
#include "rdfsum/store/describe.hpp"

namespace rdfsum::cli {

Options typing_options(Typing& typing);

/// The options that say what the data means, and how finely to group it.
class GroupingOptions {
 public:
  Options options();
  /// Without --groups.
  Options meaning_options();

  /// Adds what was chosen for the user, each with the flag that changes it.
  void add_choices(std::vector<std::string>& choices, const Typing& used, const Prefixes& prefixes,
                   std::optional<std::int64_t> groups = std::nullopt) const;

  /// Sets them in a request whose kind is chosen. Only an overview takes the number of groups.
  void apply(Request& request) const;

  /// The same for `describe`.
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

/// The flags that ask for a typing, to paste into a shell.
std::string flags_for(const Typing& typing, const Prefixes& prefixes);

/// A typing property that no triple has is most likely a slip.
void warn_of_unused_typing(Console& console, const Summary& summary);

}  // namespace rdfsum::cli
