#include "query/check/solver.hpp"

#include <algorithm>
#include <set>

namespace rdfsum {
namespace {

using Index = Summary::Index;

Domain only(Index node, std::size_t size) {
  Domain domain(size);
  domain[node] = true;
  return domain;
}

}  // namespace

Solver::Solver(const Query& query, const Model& model) : query_{&query}, model_{&model} {
  std::map<std::string, Variable> variables;
  const auto variable = [&](const std::string& term) {
    const auto [found, fresh] = variables.emplace(term, terms_.size());
    if (fresh) terms_.push_back(term);
    return found->second;
  };
  for (const Pattern& pattern : query.patterns) {
    Constraint& constraint = constraints_.emplace_back();
    if (!pattern.required) continue;
    constraint.subject = variable(pattern.subject);
    constraint.object = variable(pattern.object);
    if (!pattern.is_plain()) {
      constraint.path.emplace(pattern.path, model);
    } else if (is_variable(pattern.path.property)) {
      constraint.property_variable = variable(pattern.path.property);
    } else {
      constraint.property = model.schema_node(pattern.path.property);
    }
  }
}

template <class Visit>
bool Solver::for_each_choice(const Conjunction& next, Patterns patterns, Unions open,
                             Domains domains, const std::vector<bool>& active, Work& work,
                             const Visit& visit) const {
  work.spend(domains.size() * (8 + model_->size() / 16));
  std::copy_if(next.patterns.begin(), next.patterns.end(), std::back_inserter(patterns),
               [&](std::size_t i) { return active[i]; });
  for (const auto& branches : next.unions) open.push_back(&branches);
  if (!propagate(patterns, domains, std::nullopt, work)) return false;
  if (open.empty()) return visit(patterns, domains);
  const std::vector<Conjunction>& branches = *open.back();
  open.pop_back();
  return std::any_of(branches.begin(), branches.end(), [&](const Conjunction& branch) {
    return for_each_choice(branch, patterns, open, domains, active, work, visit);
  });
}

bool Solver::satisfiable(const std::vector<bool>& active, Work& work) const {
  return for_each_choice(
      query_->where, {}, {}, initial_domains(work), active, work,
      [&](const Patterns& patterns, Domains& domains) { return search(patterns, domains, work); });
}

std::map<std::string, Domain> Solver::domains(bool exact, Work& work) const {
  Domains initial = initial_domains(work);
  Domains found(terms_.size(), Domain(model_->size()));
  for_each_choice(
      query_->where, {}, {}, std::move(initial), std::vector<bool>(constraints_.size(), true), work,
      [&](const Patterns& patterns, const Domains& consistent) {
        if (exact) {
          add_matches(patterns, consistent, found, work);
          return false;
        }
        for (const Variable variable : variables_in(patterns)) {
          std::transform(found[variable].begin(), found[variable].end(),
                         consistent[variable].begin(), found[variable].begin(), std::logical_or{});
        }
        return false;
      });
  std::map<std::string, Domain> by_name;
  for (Variable variable = 0; variable < terms_.size(); ++variable) {
    if (is_variable(terms_[variable])) by_name[terms_[variable]] = std::move(found[variable]);
  }
  return by_name;
}

/// Adds to `found` by looking for a match for each candidate node that is in no match so far.
void Solver::add_matches(const Patterns& patterns, const Domains& consistent, Domains& found,
                         Work& work) const {
  const std::vector<Variable> variables = variables_in(patterns);
  for (const Variable variable : variables) {
    for (Index node = 0; node < model_->size(); ++node) {
      if (!consistent[variable][node] || found[variable][node]) continue;
      Domains match = consistent;
      match[variable] = only(node, model_->size());
      if (!propagate(patterns, match, variable, work) || !search(patterns, match, work)) continue;
      for (const Variable other : variables) {
        found[other][static_cast<std::size_t>(
            std::find(match[other].begin(), match[other].end(), true) - match[other].begin())] =
            true;
      }
    }
  }
}

Solver::Domains Solver::initial_domains(Work& work) const {
  work.spend(terms_.size() * model_->size() / 8);
  Domains domains;
  for (const std::string& term : terms_) domains.push_back(model_->domain_of(term));
  return domains;
}

std::vector<Solver::Variable> Solver::variables_in(const Patterns& patterns) const {
  std::set<Variable> variables;
  for (const std::size_t pattern : patterns) {
    const Constraint& constraint = constraints_[pattern];
    variables.insert({constraint.subject, constraint.object,
                      constraint.property_variable.value_or(constraint.subject)});
  }
  return {variables.begin(), variables.end()};
}

bool Solver::search(const Patterns& patterns, Domains& domains, Work& work) const {
  work.spend(domains.size() * (16 + model_->size()));
  std::optional<std::pair<std::ptrdiff_t, Variable>> fewest;
  for (const Variable variable : variables_in(patterns)) {
    const std::pair choice{std::count(domains[variable].begin(), domains[variable].end(), true),
                           variable};
    if (choice.first > 1 && (!fewest || choice < *fewest)) fewest = choice;
  }
  if (!fewest) return true;
  const Variable variable = fewest->second;
  for (Index node = 0; node < model_->size(); ++node) {
    if (!domains[variable][node]) continue;
    work.spend(domains.size() * (8 + model_->size() / 16));
    Domains attempt = domains;
    attempt[variable] = only(node, model_->size());
    if (!propagate(patterns, attempt, variable, work) || !search(patterns, attempt, work)) continue;
    domains = std::move(attempt);
    return true;
  }
  return false;
}

bool Solver::propagate(const Patterns& patterns, Domains& domains, std::optional<Variable> changed,
                       Work& work) const {
  std::set<std::size_t> pending;
  const auto revisit = [&](std::optional<Variable> variable) {
    work.spend(patterns.size());
    for (const std::size_t pattern : patterns) {
      const Constraint& c = constraints_[pattern];
      if (!variable || c.subject == variable || c.object == variable ||
          c.property_variable == variable) {
        pending.insert(pattern);
      }
    }
  };
  for (revisit(changed); !pending.empty();) {
    for (const auto& [variable, supported] :
         supports(constraints_[pending.extract(pending.begin()).value()], domains, work)) {
      work.spend(32 + supported.size());
      Domain narrowed(supported.size());
      std::transform(supported.begin(), supported.end(), domains[variable].begin(),
                     narrowed.begin(), std::logical_and{});
      if (std::find(narrowed.begin(), narrowed.end(), true) == narrowed.end()) return false;
      if (narrowed == domains[variable]) continue;
      domains[variable] = std::move(narrowed);
      revisit(variable);
    }
  }
  return true;
}

/// Gives, for each variable of a pattern, the nodes that fit the pattern under the current domains.
std::vector<std::pair<Solver::Variable, Domain>> Solver::supports(const Constraint& constraint,
                                                                  const Domains& domains,
                                                                  Work& work) const {
  const Variable s = constraint.subject;
  const Variable o = constraint.object;
  if (constraint.path) {
    return {{o, constraint.path->ends(domains[s], false, work)},
            {s, constraint.path->ends(domains[o], true, work)}};
  }

  const Domain none(model_->size());
  std::vector<std::pair<Variable, Domain>> found{{s, none}, {o, none}};
  const std::optional<Variable> p = constraint.property_variable;
  if (p) found.emplace_back(*p, none);
  const auto take = [&](Index property) {
    work.spend(1 + model_->with_property(property).size());
    for (const Model::EdgePointer edge : model_->with_property(property)) {
      const bool repeats_agree = (s != o || edge->subject == edge->object) &&
                                 (p != s || property == edge->subject) &&
                                 (p != o || property == edge->object);
      if (!repeats_agree || !domains[s][edge->subject] || !domains[o][edge->object]) continue;
      found[0].second[edge->subject] = true;
      found[1].second[edge->object] = true;
      if (p) found[2].second[property] = true;
    }
  };
  if (constraint.property) take(*constraint.property);
  for (Index property = 0; p && property < model_->size(); ++property) {
    if (domains[*p][property]) take(property);
  }
  return found;
}

}  // namespace rdfsum
