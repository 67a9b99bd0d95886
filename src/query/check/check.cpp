#include "rdfsum/query/check.hpp"

#include <fmt/core.h>

#include "base/text.hpp"
#include "query/check/explain.hpp"
#include "query/check/unfold.hpp"
#include "query/check/warnings.hpp"
#include "rdfsum/base/error.hpp"

namespace rdfsum {
namespace {

/// The search recurses once for each variable and each UNION.
constexpr std::size_t most_patterns = 1000;

std::size_t count_unions(const Conjunction& conjunction) {
  std::size_t count = conjunction.unions.size();
  for (const auto& branches : conjunction.unions) {
    for (const Conjunction& branch : branches) count += count_unions(branch);
  }
  return count;
}

/// `refined` gives a node a group for each type, and each of those has that type only. So a match
/// survives if it needs one type of each node at most, which only plain patterns make certain.
bool within_refined_guarantee(const Query& query, const Summary& summary) {
  std::set<std::string> typed;
  return std::all_of(query.patterns.begin(), query.patterns.end(), [&](const Pattern& pattern) {
    if (!pattern.required) return true;
    if (!pattern.is_plain() || is_variable(pattern.path.property)) return false;
    const auto property = find_node(summary, pattern.path.property);
    return !property || !is_type_property(summary, *property) ||
           typed.insert(pattern.subject).second;
  });
}

/// Gives the variables' exact domains if they are quick to find. Otherwise it gives what
/// propagation alone finds or, if even that is too much work, nothing.
std::map<std::string, Domain> find_domains(Verdict& verdict, const Solver& solver,
                                           std::int64_t work_limit) {
  for (const bool exact : {true, false}) {
    try {
      Work work{exact ? work_limit / 10 : work_limit};
      return solver.domains(exact, work);
    } catch (const OutOfWork&) {
      verdict.tight = false;
    }
  }
  return {};
}

void list_variables(Verdict& verdict, const Query& query, const Summary& summary,
                    const std::map<std::string, Domain>& domains) {
  for (const auto& [variable, domain] : domains) {
    if (variable.starts_with(query.hidden_stem)) continue;
    std::vector<Summary::Index>& nodes = verdict.variables[variable.substr(1)];
    for (Summary::Index node = 0; node < summary.nodes.size(); ++node) {
      if (domain[node]) nodes.push_back(node);
    }
  }
}

}  // namespace

Verdict check_query(std::string_view sparql, const Summary& summary, const GroupsOf& groups_of,
                    const QueryOptions& options) {
  const Query query = parse_query(sparql, options);
  if (groups_schema_nodes(summary.kind)) {
    throw Error{
        "an overview merges classes, and the properties rdf:_1, rdf:_2 and so on, so it cannot "
        "check a query",
        "use another kind, or leave out --summary"};
  }
  const bool refined = summary.kind.family == Kind::Family::refined;
  if (refined && options.unfold) {
    throw Error{"a refined summary does not keep all paths, so it cannot unfold them",
                "use another kind"};
  }
  Verdict verdict;
  verdict.relaxed = {query.relaxed.begin(), query.relaxed.end()};
  const Model model{summary, query, groups_of};
  const Solver solver{query, model};

  if (refined && !within_refined_guarantee(query, summary)) {
    verdict.undecided =
        "a refined summary can check only plain patterns that give each node at most one type";
  } else if (query.patterns.size() + count_unions(query.where) > most_patterns) {
    verdict.undecided =
        fmt::format("the query is over the work limit of {} patterns", with_commas(most_patterns));
  } else {
    try {
      Work work{options.work_limit};
      verdict.empty = !solver.satisfiable(std::vector<bool>(query.patterns.size(), true), work);
    } catch (const OutOfWork&) {
      verdict.undecided =
          fmt::format("the search met its work limit of {} steps", with_commas(options.work_limit));
    }
  }

  if (verdict.empty && !query.answers_anyway.empty()) {
    verdict.empty = false;
    verdict.undecided = "nothing matches, but " + query.answers_anyway;
  }

  std::map<std::string, Domain> domains;
  if (verdict.undecided.empty() && (!verdict.empty || options.unfold)) {
    domains = find_domains(verdict, solver, options.work_limit);
  }
  if (verdict.empty) {
    explain_emptiness(verdict, query, model, solver, Work{options.work_limit / 5});
  } else {
    list_variables(verdict, query, summary, domains);
  }
  if (!verdict.empty && verdict.undecided.empty()) verdict.undecided = query.unchecked;
  if (query.patterns.size() <= most_patterns) {
    verdict.warnings = find_warnings(query, summary, groups_of, options, verdict.empty);
  }
  if (options.unfold) verdict.unfolding = unfold(query, model, domains, options);
  return verdict;
}

}  // namespace rdfsum
