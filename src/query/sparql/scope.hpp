#pragma once

#include <set>
#include <string>
#include <vector>

#include "query/sparql/tree.hpp"

namespace rdfsum {

/// The variables in scope, by section 18.2.1 of SPARQL 1.1.
class VariableScope {
 public:
  /// Adds a variable, or the variables that a pattern or a subquery brings into scope.
  void add(const Tree& tree);
  /// Adds the variables of a query's WHERE and final VALUES, which its `*` stands for.
  void add_body(const Tree& query);

  [[nodiscard]] bool contains(const Tree& variable) const;
  /// The variables are spelled like `?x`, and come in the order of the text.
  [[nodiscard]] const std::vector<std::string>& variables() const { return variables_; }

 private:
  std::set<std::string_view> names_;
  std::vector<std::string> variables_;
};

}  // namespace rdfsum
