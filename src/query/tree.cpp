#include "query/tree.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <tao/pegtl/contrib/parse_tree.hpp>

#include "base/text.hpp"
#include "query/grammar.hpp"

namespace rdfsum {
namespace sparql {

template <class Rule>
using Kept = tao::pegtl::parse_tree::selector<
    Rule, tao::pegtl::parse_tree::store_content::on<
              base_declaration, prefix_declaration, declared_prefix, select, ask, other_form,
              distinct, everything, from, group, group_by, having, order_by, limit, offset, values,
              alternatives, optional, without, filter, bind, graph, service, aggregate, exists,
              extension, function_name, assignment, target, block, triples, predicate, blank_node,
              collection, path, sequence, step, inverse_step, repetition, negated, inverse_property,
              full_iri, prefixed_name, type_word, variable_name, blank_label, literal, quoted,
              language, number, boolean>>;

}  // namespace sparql

namespace {

using Node = tao::pegtl::parse_tree::node;

Tree convert(const Node& node) {
  Tree tree;
  if (!node.is_root()) tree = {node.type.substr(node.type.rfind(':') + 1), node.string_view(), {}};
  for (const auto& child : node.children) tree.children.push_back(convert(*child));
  return tree;
}

}  // namespace

Tree parse_tree(std::string_view name, std::string_view text) {
  sparql::Input input{text.data(), text.data() + text.size(), ""};
  const auto root = tao::pegtl::parse_tree::parse<sparql::query, sparql::Kept>(input);
  if (root) return convert(*root);

  const std::string_view rest{input.furthest, text.data() + text.size()};
  std::string cause = fmt::format("syntax error at '{}'",
                                  shorten(rest.substr(0, rest.find_first_of(" \t\r\n")), 30));
  if (rest.empty()) cause = "syntax error: the query ends too early";
  if (input.too_deep) {
    cause = fmt::format("brackets are nested over the limit of {} levels", sparql::max_depth);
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
