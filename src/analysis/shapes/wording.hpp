#pragma once

#include <set>
#include <string>
#include <unordered_map>

#include "analysis/shapes/class_statistics.hpp"
#include "rdf/short_names.hpp"

namespace rdfsum {

/// The words that the three writers share, for one document.
class Wording {
 public:
  /// `fixed` are the prefixes that the writer spells out. They win over the dataset's.
  Wording(const ClassStatistics& statistics, const Prefixes& fixed);

  /// A term as Turtle and ShExC write it. A class without a name is `[]`.
  std::string operator()(std::string_view term);
  std::string operator()(NodeId node) { return (*this)(statistics_->terms.at(node)); }

  /// One printable line; empty if there is none.
  [[nodiscard]] std::string label(NodeId node) const;
  /// The local name of a class's shape, which no other class has.
  [[nodiscard]] const std::string& shape_name(NodeId node) const { return shape_names_.at(node); }

  /// Declares the prefixes used so far.
  [[nodiscard]] std::string declarations(std::string_view keyword, std::string_view end) const;
  /// A comment on the other typing properties, if there are any.
  std::string typing_note();
  /// Comments on what the shapes promise, and on the classes that have none.
  [[nodiscard]] std::string shapes_note(double confidence) const;

 private:
  const ClassStatistics* statistics_;
  ShortNames names_;
  std::set<std::string> used_;
  std::unordered_map<NodeId, std::string> shape_names_;
};

inline constexpr const char* shape_namespace = "urn:rdfsum:shape/";

/// "holds of 99 of 100 instances".
std::string support_text(Count support, Count instances);

}  // namespace rdfsum
