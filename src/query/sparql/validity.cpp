#include "query/sparql/validity.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "query/sparql/forms.hpp"
#include "query/sparql/scope.hpp"

namespace rdfsum {
namespace {

const Tree& target_of(const Tree& assignment) {
  return assignment.children.back().children.front();
}

bool is_plain(const Tree& path) {
  const Tree* part = &path;
  for (const std::string_view rule : {"path", "sequence", "step"}) {
    if (part->rule != rule || part->children.size() != 1) return false;
    part = &part->children.front();
  }
  return part->rule != "path" && part->rule != "negated";
}

void add_keys(const Tree& group_by, VariableScope& scope) {
  for (const Tree& key : group_by.children) {
    if (key.children.size() == 1 && has_child(key, "variable_name")) scope.add(key);
    if (has_child(key, "target")) scope.add(key.children.back());
  }
}

class Validator {
 public:
  explicit Validator(const TermReader& terms) : terms_{&terms} {}

  void check(const Tree& tree) {
    if (tree.rule == "prefixed_name") static_cast<void>(terms_->term(tree));
    if (tree.rule == "values") check_rows(tree);
    if (tree.rule == "group") check_group(tree);
    if (tree.rule == "select" || tree.rule == "subquery") check_projection(tree);
    if (tree.rule.ends_with("_template")) check_template(tree);
    for (const Tree& child : tree.children) check(child);
  }

 private:
  void check_rows(const Tree& values) const {
    const auto variables = std::ranges::count(values.children, "variable_name", &Tree::rule);
    for (const Tree& row : values.children) {
      if (row.rule == "row" && std::ssize(row.children) != variables) {
        throw terms_->error(
            row,
            fmt::format("a row of VALUES needs a value for each variable: {}, not {}", variables,
                        row.children.size()),
            "UNDEF leaves one unbound");
      }
    }
  }

  void check_template(const Tree& tree) const {
    if (tree.rule == "path" && !is_plain(tree)) {
      throw terms_->error(tree, "the template of CONSTRUCT cannot have a property path");
    }
    for (const Tree& child : tree.children) check_template(child);
  }

  void check_group(const Tree& group) {
    VariableScope scope;
    // The first block of the current basic graph pattern, which anything but a FILTER ends.
    const Tree* pattern = nullptr;
    for (const Tree& part : group.children) {
      if (part.rule == "block") {
        if (pattern == nullptr) pattern = &part;
        check_labels(part, pattern);
      } else if (part.rule != "filter") {
        pattern = nullptr;
      }
      if (part.rule == "bind") require_new(target_of(part.children.front()), scope, "BIND");
      scope.add(part);
    }
  }

  void check_labels(const Tree& tree, const Tree* pattern) {
    if (tree.rule == "blank_label" &&
        labels_.emplace(tree.text, pattern).first->second != pattern) {
      throw terms_->error(
          tree, fmt::format("the blank node {} is in two basic graph patterns", tree.text),
          "use a variable");
    }
    for (const Tree& child : tree.children) check_labels(child, pattern);
  }

  void require_new(const Tree& variable, const VariableScope& scope,
                   std::string_view clause) const {
    if (!scope.contains(variable)) return;
    throw terms_->error(
        variable,
        fmt::format("{} cannot assign {}, which is already in scope", clause, variable.text),
        "give it another name");
  }

  void check_projection(const Tree& select) const {
    const bool has_keys = has_child(select, "group_by");
    const bool grouped = has_keys || find_own(select, "aggregate") != nullptr;
    // Grouping hides the pattern's variables, so `(SAMPLE(?x) AS ?x)` assigns a new one.
    VariableScope scope;
    for (const Tree& child : select.children) {
      if (child.rule == "group_by") add_keys(child, scope);
      if (child.rule == "values" || (child.rule == "group" && !grouped)) scope.add(child);
    }
    for (const Tree& child : select.children) {
      if (child.rule == "everything" && grouped) {
        throw terms_->error(child, "SELECT * cannot go with GROUP BY or an aggregate",
                            "name the variables");
      }
      if (child.rule != "variable_name" && child.rule != "assignment") continue;
      if (grouped && !has_possible_aggregate(child)) require_grouped(child, scope);
      if (child.rule == "assignment") require_new(target_of(child), scope, "SELECT");
      scope.add(child);
    }
  }

  [[nodiscard]] bool has_possible_aggregate(const Tree& tree) const {
    return !possible_aggregate(tree, *terms_).empty() ||
           std::ranges::any_of(tree.children, [&](const Tree& child) {
             return child.rule != "group" && has_possible_aggregate(child);
           });
  }

  void require_grouped(const Tree& tree, const VariableScope& scope) const {
    if (tree.rule == "aggregate" || tree.rule == "exists" || tree.rule == "target") return;
    if (tree.rule == "variable_name" && !scope.contains(tree)) {
      throw terms_->error(
          tree, fmt::format("{} is selected, but neither grouped by nor aggregated", tree.text),
          fmt::format("add it to GROUP BY, or use SAMPLE({})", tree.text));
    }
    for (const Tree& child : tree.children) require_grouped(child, scope);
  }

  const TermReader* terms_;
  std::map<std::string_view, const Tree*> labels_;
};

}  // namespace

void check_validity(const Tree& form, const TermReader& terms) { Validator{terms}.check(form); }

}  // namespace rdfsum
