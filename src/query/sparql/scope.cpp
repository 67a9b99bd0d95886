#include "query/sparql/scope.hpp"

namespace rdfsum {

void VariableScope::add(const Tree& tree) {
  if (tree.rule == "variable_name" && names_.insert(tree.text.substr(1)).second) {
    variables_.push_back(std::string{"?"}.append(tree.text.substr(1)));
  }
  if (tree.rule == "filter" || tree.rule == "without") return;
  if (tree.rule == "assignment" || tree.rule == "service") return add(tree.children.back());
  if (tree.rule == "subquery" && has_child(tree, "everything")) return add_body(tree);
  for (const Tree& child : tree.children) {
    if (tree.rule != "subquery" || child.rule == "variable_name" || child.rule == "assignment") {
      add(child);
    }
  }
}

void VariableScope::add_body(const Tree& query) {
  for (const Tree& child : query.children) {
    if (child.rule == "group" || child.rule == "values") add(child);
  }
}

bool VariableScope::contains(const Tree& variable) const {
  return names_.contains(variable.text.substr(1));
}

}  // namespace rdfsum
