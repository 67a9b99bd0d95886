#include "query/check/unfold.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "base/text.hpp"
#include "query/check/words.hpp"

namespace rdfsum {
namespace {

using Branches = std::vector<std::string>;

bool needs_unfolding(const Pattern& pattern) {
  return !pattern.is_plain() || is_variable(pattern.path.property);
}

/// SPARQL gives each pair of ends of such a path once, however many ways connect them.
bool gives_pairs_once(const Path& path) {
  using Form = Path::Form;
  if (path.form == Form::inverse) return gives_pairs_once(path.parts.front());
  return path.form == Form::star || path.form == Form::plus || path.form == Form::optional;
}

std::string union_of(const Branches& branches) {
  std::string text;
  for (const std::string& branch : branches) append_item(text, "{ " + branch + " }", "\n  UNION ");
  return text.empty() ? "{ FILTER (false) }" : text;
}

class Unfolder {
 public:
  Unfolder(const Query& query, const Model& model, const std::map<std::string, Domain>& domains,
           const QueryOptions& options)
      : query_{&query},
        model_{&model},
        domains_{&domains},
        max_length_{options.max_length},
        work_{options.work_limit} {}

  Verdict::Unfolding rewrite() {
    if (std::none_of(query_->patterns.begin(), query_->patterns.end(), needs_unfolding)) {
      return {std::string{query_->text}};
    }
    std::map<const char*, std::pair<std::size_t, std::string>> replacements;
    // Every block is rewritten, since blank nodes must become variables to be shared between the
    // new groups.
    for (const Query::Block& block : query_->blocks) {
      std::string text;
      for (const std::size_t pattern : block.patterns) {
        append_item(text, rewrite(query_->patterns[pattern]), "\n  ");
      }
      replacements[block.text.data()] = {block.text.size(), text + "\n"};
    }
    // A `*` is spelled out, or it would show the new variables too.
    for (const Query::Star& star : query_->stars) {
      const std::string text = joined({star.variables.begin(), star.variables.end()}, " ");
      replacements[star.text.data()] = {star.text.size(),
                                        (text.empty() ? fresh_variable() : text) + " "};
    }
    std::string sparql;
    const char* done = query_->text.data();
    for (const auto& [start, replacement] : replacements) {
      sparql.append(done, start).append(replacement.second);
      done = start + replacement.first;
    }
    return {sparql.append(done, query_->text.data() + query_->text.size()), partial_};
  }

 private:
  std::string fresh_variable() { return fmt::format("{}v{}", query_->hidden_stem, ++fresh_); }

  const std::string& spell(const std::string& term) {
    std::string& spelled = spellings_[term];
    if (spelled.empty()) spelled = spell_in(*query_, term);
    return spelled;
  }
  const std::string& property(Summary::Index node) {
    return spell(model_->summary().nodes[node].term);
  }

  [[nodiscard]] Domain domain(const Pattern& pattern, const std::string& term) const {
    const auto known = domains_->find(term);
    return pattern.required && known != domains_->end() ? known->second : model_->domain_of(term);
  }

  std::string rewrite(const Pattern& pattern) {
    if (!needs_unfolding(pattern)) {
      return fmt::format("{} {} {} .", spell(pattern.subject), spell(pattern.path.property),
                         spell(pattern.object));
    }
    const Words allowed = allowed_words({pattern.path, *model_}, domain(pattern, pattern.subject),
                                        domain(pattern, pattern.object), max_length_, work_);
    partial_ = partial_ || allowed.partial;
    Branches branches;
    for (const Words::Word& word : allowed.words) {
      if (word.empty()) {
        add_length_zero(branches, pattern);
      } else if (!pattern.is_plain()) {
        branches.push_back(chain(pattern, word));
      } else if (domain(pattern, pattern.path.property)[word.front().property]) {
        branches.push_back(fmt::format("{} VALUES {} {{ {} }}", chain(pattern, word),
                                       pattern.path.property, property(word.front().property)));
      }
    }
    if (!query_->counts_matches || !gives_pairs_once(pattern.path) || branches.empty()) {
      return union_of(branches);
    }
    std::string ends = is_variable(pattern.subject) ? pattern.subject : "";
    if (is_variable(pattern.object) && pattern.object != pattern.subject) {
      append_item(ends, pattern.object, " ");
    }
    return fmt::format("{{ SELECT DISTINCT {} WHERE {{\n  {} }} }}",
                       ends.empty() ? fresh_variable() : ends, union_of(branches));
  }

  std::string chain(const Pattern& pattern, const Words::Word& word) {
    std::string text;
    std::string from = spell(pattern.subject);
    for (const Automaton::Step& step : word) {
      const std::string to = &step == &word.back() ? spell(pattern.object) : fresh_variable();
      append_item(text,
                  fmt::format("{} {} {} .", step.inverse ? to : from, property(step.property),
                              step.inverse ? from : to),
                  " ");
      from = to;
    }
    return text;
  }

  void add_length_zero(Branches& branches, const Pattern& pattern) {
    const std::string& s = pattern.subject;
    const std::string& o = pattern.object;
    if (is_variable(s) != is_variable(o)) {
      branches.push_back(
          fmt::format("VALUES {} {{ {} }}", is_variable(s) ? s : o, spell(is_variable(s) ? o : s)));
    } else if (is_variable(s)) {
      branches.push_back(fmt::format("SELECT DISTINCT {}{} WHERE {{ {} }}", s,
                                     s == o ? "" : fmt::format(" ({} AS {})", s, o),
                                     any_node(pattern)));
    } else if (s == o) {
      branches.emplace_back();
    }
  }

  /// Matches each node that both ends can be, by the properties that such nodes have.
  std::string any_node(const Pattern& pattern) {
    const Domain subjects = domain(pattern, pattern.subject);
    const Domain objects = domain(pattern, pattern.object);
    std::set<Automaton::Step> steps;
    for (const Summary::Edge& edge : model_->summary().edges) {
      if (subjects[edge.subject] && objects[edge.subject]) steps.insert({edge.predicate, false});
      if (subjects[edge.object] && objects[edge.object]) steps.insert({edge.predicate, true});
    }
    const Pattern to_anything{pattern.subject, {}, fresh_variable(), {}};
    Branches branches;
    for (const Automaton::Step step : steps) branches.push_back(chain(to_anything, {step}));
    return union_of(branches);
  }

  const Query* query_;
  const Model* model_;
  const std::map<std::string, Domain>* domains_;
  std::int64_t max_length_;
  Work work_;
  std::map<std::string, std::string> spellings_;
  std::size_t fresh_ = 0;
  bool partial_ = false;
};

}  // namespace

Verdict::Unfolding unfold(const Query& query, const Model& model,
                          const std::map<std::string, Domain>& domains,
                          const QueryOptions& options) {
  return Unfolder{query, model, domains, options}.rewrite();
}

}  // namespace rdfsum
