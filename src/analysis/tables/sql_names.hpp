#pragma once

#include <set>
#include <string>
#include <string_view>

#include "rdf/short_names.hpp"
#include "rdfsum/analysis/analysis.hpp"

namespace rdfsum {

/// The most bytes that PostgreSQL keeps of a name.
inline constexpr std::size_t longest_sql_name = 63;

/// Gives the words of a text in lower case, joined by underscores. Latin letters lose their
/// accents.
std::string snake_case(std::string_view text);

/// Makes the stem of an SQL name from the term's local name or, if that is opaque, from its label.
/// The stem may be empty.
std::string stem_of(const Analysis::Term& term);

/// Gives a word for the term's namespace, to tell the term from another of the same name.
std::string qualifier_of(const Analysis::Term& term, const ShortNames& names);

/// Whether PostgreSQL or SQLite would want quotes around the name.
bool is_reserved_word(std::string_view name);

/// Whether a dataset's schema has a relation of this name, in any format.
bool is_dataset_relation(std::string_view name);

/// Names an index or a constraint after its table and its purpose. No table has such a name.
std::string index_name(std::string_view table, std::string_view purpose);

/// Gives out names that differ from each other and need no quotes.
class NameScope {
 public:
  static NameScope of_tables(std::set<std::string> taken) { return {std::move(taken), true}; }
  static NameScope of_columns() { return {{}, false}; }

  /// Reserves a name that an earlier plan gave out.
  void keep(const std::string& name) { taken_.insert(name); }

  [[nodiscard]] bool has(const std::string& name) const { return taken_.contains(name); }

  /// Gives the stem followed by the suffix. If that name is taken, it puts the qualifier in front
  /// and, if that is taken too, appends a number instead.
  std::string take(std::string_view stem, std::string_view suffix = {},
                   std::string_view qualifier = {});

 private:
  NameScope(std::set<std::string> taken, bool tables) : taken_{std::move(taken)}, tables_{tables} {}

  [[nodiscard]] std::string fitted(std::string stem, std::string_view suffix) const;

  std::set<std::string> taken_;
  bool tables_;
};

}  // namespace rdfsum
