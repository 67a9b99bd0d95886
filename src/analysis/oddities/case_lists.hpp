#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "rdfsum/summary/summary.hpp"

namespace rdfsum {

/// A string of SQL. It means the same whatever standard_conforming_strings is, and holds nothing
/// that a terminal would not show.
std::string sql_text(std::string_view text);
std::string sql_list(const std::vector<std::string>& texts);
/// A pattern for LIKE that matches the text itself.
std::string literally(std::string_view text);

/// Conditions on a row of triples_text.
std::string has_datatype(std::string_view datatype);
std::string gives_class(const Typing& typing);

/// Queries for people to run, each on one line, that list the cases of an oddity. They use only the
/// documented relations. Arguments are terms.
class CaseLists {
 public:
  CaseLists(std::string schema, const Summary& summary)
      : schema_{std::move(schema)}, summary_{&summary} {}

  /// These give triples. An empty property stands for any.
  [[nodiscard]] std::string triples(const std::string& property,
                                    const std::string& condition = {}) const;
  [[nodiscard]] std::string ill_formed(const std::string& property,
                                       std::string_view datatype) const;
  [[nodiscard]] std::string other_datatypes(const std::string& property,
                                            std::string_view datatype) const;
  [[nodiscard]] std::string of_kind(const std::string& property, bool literals) const;

  /// These give members.
  [[nodiscard]] std::string instances(const std::vector<std::string>& classes) const;
  [[nodiscard]] std::string lacking(const std::string& group, const std::string& property) const;
  [[nodiscard]] std::string repeating(const std::string& group, const std::string& property) const;

  /// These give names.
  /// The terms must all be in that namespace.
  [[nodiscard]] static std::string names_under(std::string_view space,
                                               const std::vector<std::string>& terms);
  [[nodiscard]] static std::string terms(const std::vector<std::string>& terms);
  [[nodiscard]] std::string uses(const std::vector<std::string>& terms, bool classes) const;
  [[nodiscard]] std::string undeclared(std::string_view space, bool classes) const;
  [[nodiscard]] std::string scheme_twins() const;

 private:
  [[nodiscard]] std::string with_property(const std::string& property) const;
  [[nodiscard]] std::string members(const std::string& group) const;
  /// Each condition follows the name's column.
  [[nodiscard]] std::string names(bool classes, const std::vector<std::string>& conditions) const;

  std::string schema_;
  const Summary* summary_;
};

}  // namespace rdfsum
