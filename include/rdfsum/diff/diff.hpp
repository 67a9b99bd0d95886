#pragma once

#include <cstdint>
#include <string>
#include <variant>
#include <vector>

#include "rdfsum/diff/baseline.hpp"

namespace rdfsum {

/// One way in which the structure of a graph differs from that of an earlier one.
struct StructuralChange {
  enum class Kind : std::uint8_t {
    namespace_moved,
    class_gone,
    property_gone,
    datatype_changed,
    language_gone,
    graph_gone,
    term_gone,
    class_shrunk,
    property_shrunk,
    language_shrunk,
    became_optional,
    became_multivalued,
    target_changed,
    term_deprecated,
    term_moved,
    class_new,
    class_grown,
    property_new,
    language_new,
    graph_new,
    term_new,
    label_changed,
  };
  enum class Severity : std::uint8_t { breaking, warning, info };
  /// Nothing, a count, a share from 0 to 1, a text or a term, or several terms.
  using Value =
      std::variant<std::monostate, std::int64_t, double, std::string, std::vector<std::string>>;

  Kind kind = Kind::class_gone;
  /// These three are terms in N-Triples, as the newer graph spells them. A field that does not
  /// apply to the kind of change is empty.
  std::string type = {};
  std::string property = {};
  std::string term = {};
  Value before = {};
  Value after = {};
  std::string language = {};
  /// The number of instances or triples concerned. Changes of one kind are ranked by it.
  std::int64_t weight = 0;
  /// A query that lists the resources concerned. It is given only if both graphs are datasets.
  std::string sql = {};

  [[nodiscard]] Severity severity() const {
    if (kind <= Kind::term_gone) return Severity::breaking;
    return kind <= Kind::term_moved ? Severity::warning : Severity::info;
  }
  bool operator==(const StructuralChange&) const = default;
};

std::string_view to_string(StructuralChange::Kind kind);
std::string_view to_string(StructuralChange::Severity severity);

struct DiffOptions {
  /// The share by which a count may shrink or grow without being reported.
  double tolerance = 0.1;
  /// The names of the two datasets, if both graphs are datasets in one database.
  std::string old_dataset = {};
  std::string new_dataset = {};
};

/// Lists the changes, the worst first. A change that only follows from another one is left out.
std::vector<StructuralChange> diff(const Baseline& before, const Baseline& after,
                                   const DiffOptions& options = {});

}  // namespace rdfsum
