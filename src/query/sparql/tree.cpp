#include "query/sparql/tree.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <tao/pegtl/contrib/parse_tree.hpp>

#include "base/text.hpp"
#include "query/sparql/grammar.hpp"

namespace rdfsum {
namespace sparql {
namespace {

template <class Rule>
using Kept = tao::pegtl::parse_tree::selector<
    Rule,
    tao::pegtl::parse_tree::store_content::on<
        base_declaration, prefix_declaration, declared_prefix, select, subquery, ask, construct,
        describe, update, result_template, pattern_template, key, row, cell, distinct, everything,
        from, group, group_by, having, order_by, limit, offset, values, alternatives, optional,
        without, filter, bind, graph, service, aggregate, exists, extension, function_name,
        assignment, target, block, triples, predicate, blank_node, collection, path, sequence, step,
        inverse_step, repetition, negated, inverse_property, full_iri, prefixed_name, type_word,
        variable_name, blank_label, literal, quoted, language, number, boolean>>;

template <class Rule>
struct Balance : nothing<Rule> {};
template <>
struct Balance<opening> {
  static void apply0(std::ptrdiff_t& open) { ++open; }
};
template <>
struct Balance<closing> {
  static void apply0(std::ptrdiff_t& open) { --open; }
};

}  // namespace
}  // namespace sparql

namespace {

using Node = tao::pegtl::parse_tree::node;

Tree convert(const Node& node) {
  Tree tree;
  if (!node.is_root()) tree = {node.type.substr(node.type.rfind(':') + 1), node.string_view(), {}};
  for (const auto& child : node.children) tree.children.push_back(convert(*child));
  return tree;
}

bool brackets_balance(std::string_view text) {
  std::ptrdiff_t open = 0;
  tao::pegtl::memory_input<> input{text.data(), text.size(), ""};
  tao::pegtl::parse<sparql::brackets, sparql::Balance>(input, open);
  return open == 0;
}

}  // namespace

bool has_child(const Tree& tree, std::string_view rule) {
  return std::any_of(tree.children.begin(), tree.children.end(),
                     [&](const Tree& child) { return child.rule == rule; });
}

const Tree* find_own(const Tree& tree, std::string_view rule) {
  if (tree.rule == rule) return &tree;
  for (const Tree& child : tree.children) {
    if (const Tree* const found = child.rule == "group" ? nullptr : find_own(child, rule)) {
      return found;
    }
  }
  return nullptr;
}

std::optional<Tree> parse_tree(std::string_view name, std::string_view text) {
  sparql::Input input{text.data(), text.data() + text.size(), ""};
  const auto root = tao::pegtl::parse_tree::parse<sparql::query, sparql::Kept>(input);
  if (root) return convert(*root);
  if (input.too_deep && brackets_balance(text)) return std::nullopt;

  const std::string_view rest{input.furthest, text.data() + text.size()};
  std::string cause = fmt::format("syntax error at '{}'",
                                  shorten(rest.substr(0, rest.find_first_of(" \t\r\n")), 30));
  if (rest.empty()) cause = "syntax error: the query ends too early";
  if (input.too_deep) {
    cause = fmt::format("brackets do not balance, and are nested over the limit of {} levels",
                        max_bracket_depth);
  }
  throw SyntaxError{name, mistake_at(text, input.furthest, cause)};
}

Mistake mistake_at(std::string_view text, const char* position, std::string cause) {
  const std::string_view before{text.data(), position};
  const std::size_t start = before.rfind('\n') + 1;
  const std::string_view line =
      text.substr(start, text.find_first_of("\r\n", before.size()) - start);
  return {std::count(before.begin(), before.end(), '\n') + 1,
          count_characters(before.substr(start)) + 1, std::move(cause),
          excerpt_around(line, before.size() - start)};
}

}  // namespace rdfsum
