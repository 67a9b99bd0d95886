#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <string_view>

#include "rdfsum/analysis/analysis.hpp"

namespace rdfsum {

/// The part of an analysis that `diff` compares. Its keys are terms in N-Triples, and none is
/// blank.
struct Baseline {
  using Counts = std::map<std::string, std::int64_t>;

  /// What the instances of a class have of one property.
  struct Use {
    std::int64_t instances = 0;
    std::int64_t triples = 0;
    /// The instances that have several values, other than one in each language.
    std::int64_t repeating = 0;
    /// The triples by the classes of their objects, where those are at least 1% of them.
    Counts targets = {};

    bool operator==(const Use&) const = default;
  };

  /// A class, a property or a concept.
  struct Term {
    std::string label = {};
    /// "class", "property" or "concept"; empty if the graph only uses it.
    std::string declared = {};
    bool deprecated = false;
    std::set<std::string> parents = {};
    /// As a class.
    std::int64_t instances = 0;
    std::map<std::string, Use> properties = {};
    /// As a property: its triples, by their datatypes or as "resource", and by their languages.
    std::int64_t triples = 0;
    Counts datatypes = {};
    Counts languages = {};

    bool operator==(const Term&) const = default;
  };

  std::int64_t triples = 0;
  Typing typing = {};
  /// Of the labels.
  std::string language = "en";
  std::map<std::string, Term> terms = {};
  /// The statements of each graph that an IRI names; none if the graphs are unknown, or too many to
  /// list.
  std::optional<Counts> graphs = std::nullopt;

  bool operator==(const Baseline&) const = default;
};

/// Throws an Error for an analysis that was made without the triples.
Baseline baseline_of(const Analysis& analysis);

/// As JSON, with a line for each term and for each of a class's properties.
std::string render_baseline(const Baseline& baseline);

/// Throws an Error that calls the text `name`, if it is damaged or from a newer release.
Baseline parse_baseline(std::string_view text, const std::string& name = "the baseline");

/// Whether a file that begins so is meant to be a baseline.
bool looks_like_baseline(std::string_view start);

}  // namespace rdfsum
