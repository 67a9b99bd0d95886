#include "query/check/explain.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <numeric>

#include "base/text.hpp"
#include "query/sparql/tree.hpp"
#include "rdf/term.hpp"
#include "summary/graph/builtins.hpp"

namespace rdfsum {
namespace {

using Subset = std::vector<bool>;

constexpr std::string_view rdf_type = builtin::terms[index_of(builtin::type)];

/// Shrinks `conflict` to one that needs all its patterns, and then looks for any smaller one.
void minimize(Subset& conflict, const Solver& solver, Work& work) {
  const Subset required = conflict;
  for (std::size_t i = conflict.size(); i-- > 0;) {
    Subset fewer = conflict;
    fewer[i] = false;
    if (conflict[i] && !solver.satisfiable(fewer, work)) conflict = std::move(fewer);
  }
  const auto size = std::count(conflict.begin(), conflict.end(), true);
  for (std::ptrdiff_t smaller = 1; smaller < size; ++smaller) {
    Subset choice(static_cast<std::size_t>(std::count(required.begin(), required.end(), true)));
    std::fill_n(choice.begin(), smaller, true);
    for (bool more = true; more; more = std::prev_permutation(choice.begin(), choice.end())) {
      Subset attempt = required;
      auto chosen = choice.begin();
      for (auto&& active : attempt) active = active && *chosen++;
      if (solver.satisfiable(attempt, work)) continue;
      conflict = std::move(attempt);
      return;
    }
  }
}

std::size_t edit_distance(std::string_view a, std::string_view b) {
  std::vector<std::size_t> row(b.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (const char c : a) {
    std::size_t diagonal = row[0]++;
    for (std::size_t j = 1; j < row.size(); ++j) {
      diagonal = std::exchange(
          row[j], std::min({row[j] + 1, row[j - 1] + 1, diagonal + (c == b[j - 1] ? 0 : 1)}));
    }
  }
  return row.back();
}

/// By last segment, so that the right name in a wrong namespace comes first.
std::vector<std::string> nearest(const std::string& term, const std::set<std::string>& names) {
  constexpr std::size_t shown = 3;
  const auto key = [](std::string_view name) {
    return lower_case((is_iri(name) ? local_name(name) : name).substr(0, 100));
  };
  std::vector<std::pair<std::size_t, std::string>> ranked;
  ranked.reserve(names.size());
  for (const std::string& name : names) {
    ranked.emplace_back(edit_distance(key(term), key(name)), name);
  }
  std::sort(ranked.begin(), ranked.end());
  std::vector<std::string> found;
  for (const auto& [distance, name] : ranked) {
    if (found.size() < shown && distance <= ranked.front().first + 2) found.push_back(name);
  }
  return found;
}

class UnknownTerms {
 public:
  UnknownTerms(Verdict& verdict, const Model& model) : verdict_{&verdict}, model_{&model} {
    const Summary& summary = model.summary();
    for (const Summary::Edge& edge : summary.edges) {
      const std::string& property = summary.nodes[edge.predicate].term;
      properties_.insert(property);
      if (property == rdf_type) classes_.insert(summary.nodes[edge.object].term);
    }
  }

  void look_at(const Pattern& pattern) {
    look_at(pattern.path);
    const bool is_class = pattern.path.property == rdf_type && !is_variable(pattern.object);
    if (is_class && !classes_.contains(pattern.object)) {
      add({pattern.object, "class", nearest(pattern.object, classes_)});
    }
    for (const std::string& end : {pattern.subject, pattern.object}) {
      if (!is_variable(end) && model_->lacks(end)) add({end, "node", {}});
    }
  }

 private:
  void look_at(const Path& path) {
    if (is_iri(path.property) && !properties_.contains(path.property)) {
      add({path.property, "property", nearest(path.property, properties_)});
    }
    if (path.form == Path::Form::negated) return;
    for (const Path& part : path.parts) look_at(part);
  }

  void add(Verdict::Unknown unknown) {
    if (seen_.insert(unknown.term).second) verdict_->unknown.push_back(std::move(unknown));
  }

  Verdict* verdict_;
  const Model* model_;
  std::set<std::string> properties_, classes_, seen_;
};

std::string describe(const Query& query, const Pattern& pattern) {
  const auto spell = [&](const std::string& term) {
    return term.starts_with(query.hidden_stem) ? "_:" + term.substr(query.hidden_stem.size())
                                               : spell_in(query, term);
  };
  std::string path{pattern.path_text.substr(0, pattern.path_text.find_last_not_of(" \t\r\n") + 1)};
  std::replace(path.begin(), path.end(), '\n', ' ');
  if (pattern.is_plain()) {
    path = pattern.path.property == rdf_type ? "a" : spell(pattern.path.property);
  }
  return fmt::format("{} {} {}", spell(pattern.subject), path, spell(pattern.object));
}

}  // namespace

void explain_emptiness(Verdict& verdict, const Query& query, const Model& model,
                       const Solver& solver, Work work) {
  Subset conflict;
  for (const Pattern& pattern : query.patterns) conflict.push_back(pattern.required);
  try {
    minimize(conflict, solver, work);
  } catch (const OutOfWork&) {
    verdict.tight = false;
  }
  UnknownTerms unknown{verdict, model};
  for (std::size_t i = 0; i < conflict.size(); ++i) {
    if (!conflict[i]) continue;
    const Pattern& pattern = query.patterns[i];
    verdict.conflict.push_back(
        {mistake_at(query.text, pattern.path_text.data(), {}).line, describe(query, pattern)});
    unknown.look_at(pattern);
  }
}

}  // namespace rdfsum
