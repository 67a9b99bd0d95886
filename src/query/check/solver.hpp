#pragma once

#include <array>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "query/check/automaton.hpp"

namespace rdfsum {

/// Looks for matches of a query's required patterns in a summary: backtracking search that keeps
/// each variable's domain consistent with each pattern. Its functions throw OutOfWork.
class Solver {
 public:
  Solver(const Query& query, const Model& model);

  /// Whether the patterns can match, if those that are not `active` are left out.
  bool satisfiable(const std::vector<bool>& active, Work& work) const;

  /// Gives the nodes that each variable takes in some match. Without `exact`, it is faster but may
  /// give more nodes.
  std::map<std::string, Domain> domains(bool exact, Work& work) const;

 private:
  using Variable = std::size_t;
  using Domains = std::vector<Domain>;
  using Patterns = std::vector<std::size_t>;
  using Unions = std::vector<const std::vector<Conjunction>*>;

  /// A constant is a variable whose domain is its representatives.
  struct Constraint {
    Variable subject = 0;
    Variable object = 0;
    std::optional<Variable> property_variable;
    std::optional<Summary::Index> property;
    std::optional<Automaton> path;
  };

  /// Calls `visit(patterns, domains)` for each choice of UNION branches that propagation does not
  /// rule out, until `visit` gives true.
  template <class Visit>
  bool for_each_choice(const Conjunction& next, Patterns patterns, Unions open, Domains domains,
                       const std::vector<bool>& active, Work& work, const Visit& visit) const;
  [[nodiscard]] Domains initial_domains(Work& work) const;
  [[nodiscard]] std::vector<Variable> variables_in(const Patterns& patterns) const;
  /// Narrows the domains to one match, if there is one.
  bool search(const Patterns& patterns, Domains& domains, Work& work) const;
  /// Narrows the domains until they are consistent, and gives false if one becomes empty.
  /// `changed`, if it is known, is the only variable that has changed since they were last
  /// consistent.
  bool propagate(const Patterns& patterns, Domains& domains, std::optional<Variable> changed,
                 Work& work) const;
  [[nodiscard]] std::vector<std::pair<Variable, Domain>> supports(const Constraint& constraint,
                                                                  const Domains& domains,
                                                                  Work& work) const;
  void add_matches(const Patterns& patterns, const Domains& consistent, Domains& found,
                   Work& work) const;

  const Query* query_;
  const Model* model_;
  std::vector<std::string> terms_;
  std::vector<Constraint> constraints_;
};

}  // namespace rdfsum
