#include "analysis/diff/change_sql.hpp"

#include <fmt/format.h>

#include "analysis/oddities/case_lists.hpp"

namespace rdfsum {
namespace {

/// One of the two datasets.
struct Side {
  std::string schema;
  const Typing* typing;
  /// How this dataset spells the terms that have moved to another namespace.
  std::map<std::string, std::string> spellings = {};

  [[nodiscard]] std::string spelled(const std::string& term) const {
    return sql_text(spellings.contains(term) ? spellings.at(term) : term);
  }

  [[nodiscard]] std::string instances(const std::string& type) const {
    return fmt::format("SELECT subject FROM {}.triples_text WHERE {} AND object = {}", schema,
                       gives_class(*typing), spelled(type));
  }

  /// Selects the subjects that have the change's property, and its class and language if it has
  /// them.
  [[nodiscard]] std::string subjects(const StructuralChange& change, bool of_class = true) const {
    std::string sql = fmt::format("SELECT subject FROM {}.triples_text WHERE predicate = {}",
                                  schema, spelled(change.property));
    if (!change.language.empty()) {
      sql += " AND object ~ " + sql_text(fmt::format("\"@{}(--ltr|--rtl)?$", change.language));
    }
    return change.type.empty() || !of_class
               ? sql
               : fmt::format("{} AND subject IN ({})", sql, instances(change.type));
  }
};

std::string sql_for(const StructuralChange& change, const Side& before, const Side& after) {
  using Kind = StructuralChange::Kind;
  // A blank node has another label in each dataset.
  const auto without = [](const std::string& old_rows, const std::string& new_rows) {
    return fmt::format("{} AND subject LIKE '<%' EXCEPT {}", old_rows, new_rows);
  };
  const std::string* const was = std::get_if<std::string>(&change.before);
  switch (change.kind) {
    case Kind::class_gone: return before.instances(change.type);
    case Kind::class_shrunk:
      return without(before.instances(change.type), after.instances(change.type));
    case Kind::property_gone:
    case Kind::language_gone: return before.subjects(change) + " GROUP BY 1";
    case Kind::property_shrunk:
    case Kind::language_shrunk:
      return without(before.subjects(change), after.subjects(change, false));
    case Kind::became_optional:
      return after.instances(change.type) + " EXCEPT " + after.subjects(change, false);
    case Kind::became_multivalued:
      return after.subjects(change) + " GROUP BY 1 HAVING count(*) > 1";
    case Kind::datatype_changed:
      return fmt::format(
          "{} AND NOT {} GROUP BY 1", after.subjects(change),
          was == nullptr || *was == "resource" ? "object NOT LIKE '\"%'" : has_datatype(*was));
    case Kind::term_gone:
      return fmt::format(
          "SELECT * FROM {0}.triples_text WHERE subject = {1} UNION SELECT * FROM {0}.triples_text "
          "WHERE object = {1}",
          before.schema, before.spelled(change.term));
    default: return {};
  }
}

}  // namespace

void add_sql(std::vector<StructuralChange>& changes, const Baseline& before, const Baseline& after,
             const Moves& moves, const DiffOptions& options) {
  Side old_side{"rdf_" + options.old_dataset, &before.typing};
  const Side new_side{"rdf_" + options.new_dataset, &after.typing};
  for (const auto& [old_term, new_term] : moves.renamed) {
    old_side.spellings.emplace(new_term, old_term);
  }
  for (StructuralChange& change : changes) change.sql = sql_for(change, old_side, new_side);
}

}  // namespace rdfsum
