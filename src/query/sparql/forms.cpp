#include "query/sparql/forms.hpp"

#include "query/sparql/functions.hpp"

namespace rdfsum {
namespace {

std::string find_possible_aggregate(const Tree& tree, const TermReader& terms) {
  std::string name = possible_aggregate(tree, terms);
  for (const Tree& child : tree.children) {
    if (name.empty() && child.rule != "group") name = find_possible_aggregate(child, terms);
  }
  return name;
}

bool aggregates(const Tree& form) {
  return has_child(form, "having") || find_own(form, "aggregate") != nullptr;
}

}  // namespace

std::string possible_aggregate(const Tree& tree, const TermReader& terms) {
  std::string name;
  if (tree.rule == "extension") name = terms.term(tree.children.front());
  if (tree.rule == "function_name") name = tree.text.substr(0, tree.text.find_first_of(" \t\r\n#"));
  return name.empty() || is_scalar_function(name) ? "" : name;
}

bool describes_iri(const Tree& form) {
  return form.rule == "describe" &&
         (has_child(form, "full_iri") || has_child(form, "prefixed_name"));
}

std::string why_answers_without_match(const Tree& form, const TermReader& terms) {
  if (describes_iri(form)) {
    return "DESCRIBE of an IRI needs no match, and the engine chooses what it gives";
  }
  if (has_child(form, "group_by")) return "";
  if (aggregates(form)) return "an aggregate without GROUP BY gives a row even so";
  // A query that selects a bare variable without grouping by it can have no aggregate.
  if (form.rule == "select" &&
      (has_child(form, "variable_name") || has_child(form, "everything"))) {
    return "";
  }
  const std::string name = find_possible_aggregate(form, terms);
  return name.empty() ? "" : name + " may be an aggregate, which gives a row even so";
}

bool counts_matches(const Tree& form) {
  return has_child(form, "group_by") || aggregates(form) ||
         (form.rule != "ask" && !has_child(form, "distinct"));
}

}  // namespace rdfsum
