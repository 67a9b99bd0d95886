#include "query/query.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <ranges>
#include <span>
#include <utility>

#include "base/text.hpp"
#include "query/functions.hpp"
#include "query/term_reader.hpp"

namespace rdfsum {
namespace {

bool has_child(const Tree& tree, std::string_view rule) {
  return std::any_of(tree.children.begin(), tree.children.end(),
                     [&](const Tree& child) { return child.rule == rule; });
}

/// An aggregate of this query itself, and not of one inside it.
const Tree* find_aggregate(const Tree& tree) {
  if (tree.rule == "aggregate" || tree.rule == "having") return &tree;
  for (const Tree& child : tree.children) {
    if (const Tree* const found = child.rule == "group" ? nullptr : find_aggregate(child)) {
      return found;
    }
  }
  return nullptr;
}

/// `COUNT(DISTINCT *)`, which would see the variables that unfolding brings in.
const Tree* find_count_of_rows(const Tree& tree) {
  if (tree.rule == "aggregate" && tree.children.empty() &&
      lower_case(tree.text).find("distinct") != std::string::npos) {
    return &tree;
  }
  for (const Tree& child : tree.children) {
    if (const Tree* const found = find_count_of_rows(child)) return found;
  }
  return nullptr;
}

/// The variables that `SELECT *` would give.
void add_in_scope(const Tree& tree, std::vector<std::string>& variables) {
  if (tree.rule == "variable_name") {
    const std::string name = fmt::format("?{}", tree.text.substr(1));
    if (std::find(variables.begin(), variables.end(), name) == variables.end()) {
      variables.push_back(name);
    }
  }
  if (tree.rule == "filter" || tree.rule == "without" || tree.rule == "order_by") return;
  const bool projects = tree.rule == "select" && !has_child(tree, "everything");
  for (const Tree& child : tree.children) {
    const bool hidden = projects ? child.rule != "variable_name" && child.rule != "assignment"
                                 : tree.rule == "assignment" && child.rule != "target";
    if (!hidden) add_in_scope(child, variables);
  }
}

class Builder {
 public:
  Builder(std::string_view text, const QueryOptions& options)
      : terms_{text, options}, unfolds_{options.unfold} {
    query_.text = text;
    query_.hidden_stem = "?_";
    while (text.find(query_.hidden_stem) != std::string::npos ||
           text.find("$" + query_.hidden_stem.substr(1)) != std::string::npos) {
      query_.hidden_stem += '_';
    }
  }

  Query build(const Tree& root) {
    for (const Tree& declaration : std::span{root.children}.first(root.children.size() - 1)) {
      terms_.declare(declaration);
    }
    query_.prefixes = terms_.prefixes();
    const Tree& form = root.children.back();
    if (form.rule == "other_form") {
      const std::string_view word{form.text.begin(),
                                  std::find_if_not(form.text.begin(), form.text.end(), is_letter)};
      throw terms_.error(form, fmt::format("{} cannot be checked: only SELECT and ASK can", word));
    }
    if (const Tree* const aggregate = find_aggregate(form);
        aggregate != nullptr && !has_child(form, "group_by")) {
      throw terms_.error(*aggregate,
                         "an aggregate without GROUP BY returns a row even if nothing matches, so "
                         "it cannot be checked",
                         "check its pattern with ASK");
    }
    if (const Tree* const count = unfolds_ ? find_count_of_rows(form) : nullptr) {
      throw terms_.error(*count, "COUNT(DISTINCT *) would count the variables that unfolding adds");
    }
    if (!has_child(form, "group_by") && !has_child(form, "variable_name") &&
        !has_child(form, "everything")) {
      note_possible_aggregate(form);
    }
    query_.counts_matches =
        has_child(form, "group_by") || (form.rule == "select" && !has_child(form, "distinct"));
    note_star(form);
    for (const Tree& child : form.children) visit(child, &query_.where);
    return std::move(query_);
  }

 private:
  /// `required` is null inside what is relaxed, whose patterns matter to unfolding only.
  void visit(const Tree& tree, Conjunction* required) {
    static const std::map<std::string_view, std::string> relaxable{
        {"optional", "OPTIONAL"}, {"without", "MINUS"}, {"filter", "FILTER"},
        {"bind", "BIND"},         {"values", "VALUES"}, {"select", "subquery"},
        {"group_by", "GROUP BY"}, {"having", "HAVING"}, {"order_by", "ORDER BY"},
        {"limit", "LIMIT"},       {"offset", "OFFSET"}};
    if (tree.rule == "service") {
      throw terms_.error(tree, "SERVICE cannot be checked: its data are elsewhere");
    }
    if (tree.rule == "graph" || tree.rule == "from") {
      throw terms_.error(tree, fmt::format("{} cannot be checked: a dataset keeps no named graphs",
                                           tree.rule == "from" ? "FROM" : "GRAPH"));
    }
    if (tree.rule == "block") return add_block(tree, required);
    if (tree.rule == "prefixed_name") static_cast<void>(terms_.term(tree));
    if (tree.rule == "select") {
      note_star(tree);
      query_.counts_matches = true;
    }
    if (const auto name = relaxable.find(tree.rule);
        name != relaxable.end() && required != nullptr) {
      query_.relaxed.insert(name->second);
    }

    if (tree.rule == "alternatives" && tree.children.size() > 1 && required != nullptr) {
      std::vector<Conjunction> branches(tree.children.size());
      for (std::size_t i = 0; i < branches.size(); ++i) visit(tree.children[i], &branches[i]);
      required->unions.push_back(std::move(branches));
      return;
    }
    for (const Tree& child : tree.children) {
      visit(child, tree.rule == "group" || tree.rule == "alternatives" ? required : nullptr);
    }
  }

  /// An engine's own aggregate looks like any function. A query that selects a bare variable
  /// without grouping by it can have none.
  void note_possible_aggregate(const Tree& tree) {
    std::string name;
    if (tree.rule == "extension") name = terms_.term(tree.children.front());
    if (tree.rule == "function_name") {
      name = tree.text.substr(0, tree.text.find_first_of(" \t\r\n#"));
    }
    if (!name.empty() && !is_scalar_function(name)) query_.possible_aggregate = name;
    for (const Tree& child : tree.children) {
      if (child.rule != "group") note_possible_aggregate(child);
    }
  }

  void note_star(const Tree& select) {
    for (const Tree& child : select.children) {
      if (child.rule == "everything") {
        add_in_scope(select, query_.stars.emplace_back(Query::Star{child.text, {}}).variables);
      }
    }
  }

  void add_block(const Tree& block, Conjunction* required) {
    const std::size_t first = query_.patterns.size();
    for (const Tree& triples : block.children) {
      add_predicates(node(triples.children.front()), std::span{triples.children}.subspan(1));
    }
    Query::Block& added = query_.blocks.emplace_back(Query::Block{block.text, {}});
    for (std::size_t i = first; i < query_.patterns.size(); ++i) {
      added.patterns.push_back(i);
      query_.patterns[i].required = required != nullptr;
      if (required != nullptr) required->patterns.push_back(i);
    }
  }

  void add_predicates(const std::string& subject, std::span<const Tree> predicates) {
    for (const Tree& predicate : predicates) {
      const Tree& verb = predicate.children.front();
      for (const Tree& object : std::span{predicate.children}.subspan(1)) {
        Pattern pattern{subject, terms_.path(verb), node(object), verb.text};
        query_.patterns.push_back(std::move(pattern));
      }
    }
  }

  std::string hidden_variable() { return fmt::format("{}b{}", query_.hidden_stem, ++hidden_); }

  /// A subject or an object, after adding the patterns that are inside it.
  std::string node(const Tree& tree) {
    if (tree.rule == "blank_label") {
      std::string& variable = labelled_[tree.text];
      if (variable.empty()) variable = hidden_variable();
      return variable;
    }
    if (tree.rule == "blank_node") {
      std::string variable = hidden_variable();
      add_predicates(variable, tree.children);
      return variable;
    }
    return tree.rule == "collection" ? list(tree) : terms_.term(tree);
  }

  std::string list(const Tree& collection) {
    const auto rdf = [](std::string_view name) {
      return fmt::format("<http://www.w3.org/1999/02/22-rdf-syntax-ns#{}>", name);
    };
    std::string rest = rdf("nil");
    for (const Tree& item : std::views::reverse(collection.children)) {
      const std::string cell = hidden_variable();
      const std::string first = node(item);
      query_.patterns.push_back({cell, {Path::Form::property, rdf("first")}, first, item.text});
      query_.patterns.push_back(
          {cell, {Path::Form::property, rdf("rest")}, std::exchange(rest, cell), item.text});
    }
    return rest;
  }

  TermReader terms_;
  bool unfolds_;
  Query query_;
  std::map<std::string_view, std::string> labelled_;
  std::size_t hidden_ = 0;
};

}  // namespace

Query parse_query(std::string_view text, const QueryOptions& options) {
  constexpr std::size_t longest = std::size_t{1} << 20U;
  if (text.size() > longest) throw Error{fmt::format("{} is over the limit of 1 MB", options.name)};
  return Builder{text, options}.build(parse_tree(options.name, text));
}

std::string spell_in(const Query& query, const std::string& term) {
  const auto name = ShortNames{query.prefixes}.prefixed(term);
  return name && query.prefixes.contains(name->substr(0, name->find(':'))) ? *name : term;
}

}  // namespace rdfsum
