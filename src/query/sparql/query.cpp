#include "query/sparql/query.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <ranges>
#include <span>
#include <utility>

#include "base/text.hpp"
#include "query/sparql/code_points.hpp"
#include "query/sparql/forms.hpp"
#include "query/sparql/scope.hpp"
#include "query/sparql/term_reader.hpp"
#include "query/sparql/validity.hpp"

namespace rdfsum {
namespace {

/// Finds a `COUNT(DISTINCT *)`, which would see the variables that unfolding brings in.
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

bool path_lacks_base(const Path& path) {
  return lacks_base(path.property) ||
         std::any_of(path.parts.begin(), path.parts.end(), path_lacks_base);
}

class Builder {
 public:
  Builder(std::string_view text, const QueryOptions& options)
      : terms_{text, options}, unfolds_{options.unfold} {
    query_.text = text;
    // The hidden stem gets more leading underscores than any of the query's own variables has.
    std::size_t longest = 0;
    for (std::size_t at = 0; (at = text.find_first_of("?$", at)) != nowhere;) {
      const std::size_t start = at + 1;
      at = std::min(text.find_first_not_of('_', start), text.size());
      longest = std::max(longest, at - start);
    }
    query_.hidden_stem = "?" + std::string(longest + 1, '_');
  }

  Query build(const Tree& root) {
    for (const Tree& declaration : std::span{root.children}.first(root.children.size() - 1)) {
      terms_.declare(declaration);
    }
    query_.prefixes = terms_.prefixes();
    const Tree& form = root.children.back();
    if (form.rule == "update") {
      const std::string_view word{form.text.begin(),
                                  std::find_if_not(form.text.begin(), form.text.end(), is_letter)};
      throw terms_.error(form,
                         fmt::format("{} is an update, and only queries can be checked", word));
    }
    check_validity(form, terms_);
    if (const Tree* const count = unfolds_ ? find_count_of_rows(form) : nullptr) {
      throw terms_.error(*count, "COUNT(DISTINCT *) would count the variables that unfolding adds");
    }
    query_.answers_anyway = why_answers_without_match(form, terms_);
    query_.counts_matches = counts_matches(form);
    if (describes_iri(form) && !has_child(form, "group")) query_.unchecked = query_.answers_anyway;
    note_star(form);
    for (const Tree& child : form.children) visit(child, &query_.where);
    if (has_service_ && std::none_of(query_.patterns.begin(), query_.patterns.end(),
                                     [](const Pattern& pattern) { return pattern.required; })) {
      query_.unchecked = "SERVICE may match anything, and no pattern outside it has to match";
    }
    return std::move(query_);
  }

 private:
  /// `required` is null inside a relaxed part of the query, whose patterns need not match.
  void visit(const Tree& tree, Conjunction* required, bool is_arm = false) {
    const std::size_t outer = part_;
    const bool tests = tree.rule == "exists" || tree.rule == "without";
    if (is_arm || tests || tree.rule == "optional" || tree.rule == "subquery") {
      part_ = query_.parts.size();
      query_.parts.push_back(
          {tree.rule == "subquery" ? part_ : outer, tests || query_.parts[outer].tested});
    }
    if (tree.rule == "filter" || tree.rule == "assignment" || tree.rule == "having") {
      note_comparisons(tree);
    }
    visit_inside(tree, required);
    part_ = outer;
  }

  /// The tree has no operators, so they are read between its operands.
  void note_comparisons(const Tree& expression) {
    const auto between = [&](const char* from, const char* to) {
      std::string text = lower_case({from, to});
      std::erase_if(text, [](char c) { return is_among(" \t\r\n", c); });
      return text;
    };
    const auto is_constant = [](const Tree& tree) {
      return tree.rule == "literal" || tree.rule == "number" || tree.rule == "boolean";
    };
    const std::vector<Tree>& operands = expression.children;
    std::vector<std::string> gaps;
    gaps.reserve(operands.size() + 1);
    for (const char* last = expression.text.data(); const Tree& operand : operands) {
      gaps.push_back(between(std::exchange(last, operand.text.data() + operand.text.size()),
                             operand.text.data()));
    }
    gaps.emplace_back();
    const Tree* listed = nullptr;
    for (std::size_t i = 1; i < operands.size(); ++i) {
      const std::string& sign = gaps[i];
      if (sign != ",") {
        listed =
            sign == "in(" && operands[i - 1].rule == "variable_name" ? &operands[i - 1] : nullptr;
      }
      const bool compares =
          (sign == "=" || sign == "<" || sign == ">" || sign == "<=" || sign == ">=") &&
          !is_among("+-*/", (" " + gaps[i - 1]).back()) &&
          !is_among("+-*/", (gaps[i + 1] + " ").front());
      const Tree* left = listed != nullptr ? listed : &operands[i - 1];
      const Tree* right = &operands[i];
      if (compares && is_constant(*left)) std::swap(left, right);
      if ((compares || listed != nullptr) && left->rule == "variable_name" && is_constant(*right)) {
        query_.comparisons.push_back({terms_.term(*left), terms_.term(*right), right->text});
      }
    }
  }

  void visit_inside(const Tree& tree, Conjunction* required) {
    static const std::map<std::string_view, std::string> relaxable{
        {"optional", "OPTIONAL"}, {"without", "MINUS"}, {"filter", "FILTER"},
        {"bind", "BIND"},         {"values", "VALUES"}, {"subquery", "subquery"},
        {"group_by", "GROUP BY"}, {"having", "HAVING"}, {"order_by", "ORDER BY"},
        {"limit", "LIMIT"},       {"offset", "OFFSET"}, {"from", "FROM"},
        {"graph", "GRAPH"}};
    if (tree.rule == "result_template") return;
    if (tree.rule == "service") {
      // A SERVICE's patterns are about other data, so they are neither required nor unfolded.
      has_service_ = true;
      query_.relaxed.insert("SERVICE");
      return;
    }
    if (tree.rule == "block") return add_block(tree, required);
    if (tree.rule == "subquery") {
      note_star(tree);
      query_.counts_matches = true;
    }
    if (const auto name = relaxable.find(tree.rule);
        name != relaxable.end() && required != nullptr) {
      query_.relaxed.insert(name->second);
    }

    if (tree.rule == "alternatives" && tree.children.size() > 1 && required != nullptr) {
      std::vector<Conjunction> branches(tree.children.size());
      for (std::size_t i = 0; i < branches.size(); ++i) visit(tree.children[i], &branches[i], true);
      required->unions.push_back(std::move(branches));
      return;
    }
    // A match in one graph is a match in the merge of all, which is what a dataset holds.
    const bool passes_on = tree.rule == "group" || tree.rule == "alternatives" ||
                           tree.rule == "graph" || tree.rule == "pattern_template";
    const std::size_t first = query_.patterns.size();
    const bool has_arms = tree.rule == "alternatives" && tree.children.size() > 1;
    for (const Tree& child : tree.children) visit(child, passes_on ? required : nullptr, has_arms);
    if (unfolds_) refuse_unfolding(tree, std::span{query_.patterns}.subspan(first));
  }

  void refuse_unfolding(const Tree& tree, std::span<const Pattern> inside) const {
    if (tree.rule == "pattern_template" && std::ranges::any_of(inside, [](const Pattern& pattern) {
          return is_variable(pattern.path.property);
        })) {
      throw terms_.error(tree,
                         "CONSTRUCT WHERE cannot be unfolded: its pattern is its template too",
                         "write it as CONSTRUCT { ... } WHERE { ... }");
    }
    // A path may unfold to a subquery, and engines disagree on the graph's variable around one.
    if (tree.rule == "graph" && tree.children.front().rule == "variable_name" &&
        !std::ranges::all_of(inside, &Pattern::is_plain)) {
      throw terms_.error(tree, "a path under GRAPH with a variable cannot be unfolded",
                         "name the graph, or leave out --unfold");
    }
  }

  void note_star(const Tree& select) {
    for (const Tree& child : select.children) {
      if (child.rule == "everything") {
        VariableScope scope;
        scope.add_body(select);
        query_.stars.push_back({child.text, scope.variables()});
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
      query_.patterns[i].part = part_;
      if (required == nullptr) continue;
      Pattern& pattern = query_.patterns[i];
      if (lacks_base(pattern.subject) || path_lacks_base(pattern.path) ||
          lacks_base(pattern.object)) {
        query_.relaxed.insert("patterns with relative IRIs");
        query_.unchecked = "without a BASE, a relative IRI may be any IRI";
      } else {
        pattern.required = true;
        required->patterns.push_back(i);
      }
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

  /// Gives the term or variable for a subject or an object, and adds the patterns that are inside
  /// it.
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
  bool has_service_ = false;
  Query query_;
  std::map<std::string_view, std::string> labelled_;
  std::size_t hidden_ = 0;
  std::size_t part_ = 0;
};

Query read_query(std::string_view text, const std::optional<Tree>& root,
                 const QueryOptions& options) {
  if (root) return Builder{text, options}.build(*root);
  Query unread;
  unread.text = text;
  unread.unchecked =
      fmt::format("brackets are nested over the limit of {} levels, so the query was not read",
                  max_bracket_depth);
  if (options.unfold) {
    throw Error{fmt::format("{} cannot be unfolded: {}", options.name, unread.unchecked)};
  }
  return unread;
}

}  // namespace

Query parse_query(std::string_view text, const QueryOptions& options) {
  constexpr std::size_t longest = std::size_t{1} << 20U;
  if (text.size() > longest) throw Error{fmt::format("{} is over the limit of 1 MB", options.name)};
  std::shared_ptr<const std::string> decoded;
  std::optional<Tree> root;
  try {
    root = parse_tree(options.name, text);
  } catch (const SyntaxError&) {
    // Escapes are read in place in strings and IRIs, as engines do, but are valid anywhere.
    decoded = std::make_shared<const std::string>(decode_code_points(text));
    if (*decoded == text) throw;
    text = *decoded;
    root = parse_tree(options.name, text);
  }
  Query query = read_query(text, root, options);
  query.decoded = std::move(decoded);
  return query;
}

std::string spell_in(const Query& query, const std::string& term) {
  const auto name = ShortNames{query.prefixes, true}.prefixed(term);
  return name && query.prefixes.contains(name->substr(0, name->find(':'))) ? *name : term;
}

}  // namespace rdfsum
