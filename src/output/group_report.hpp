#pragma once

#include <functional>
#include <optional>
#include <span>
#include <unordered_map>
#include <vector>

#include "rdf/names.hpp"
#include "rdfsum/analysis/analysis.hpp"

namespace rdfsum {

/// What there is to say of a group, or of a schema node. Writers only lay it out.
struct GroupReport {
  /// One of its classes or properties.
  struct Row {
    Summary::Index term = 0;
    std::optional<std::int64_t> members = std::nullopt;
    std::optional<std::int64_t> triples = 0;
    /// Only entailed triples give it.
    bool implied = true;
    /// These are for an outgoing property: its explicit counts, if it was described, and its edges.
    const Statistics::Cardinality* counts = nullptr;
    std::span<const Summary::Edge> edges = {};
    /// How many groups have it.
    int sharers = 0;
  };

  /// The explicit triples that it is the subject of.
  std::int64_t triples = 0;
  /// All triples, and 1 for each edge whose triples are not known.
  std::int64_t weight = 0;
  /// Each has first what most members have, and of equals what fewest groups share.
  std::vector<Row> classes, outgoing, incoming;
};

/// The reports of a summary's nodes. What they are made from must outlive them.
class GroupReports {
 public:
  using Index = Summary::Index;
  using Examples = std::map<Index, std::vector<std::string>>;

  /// Some of the values of a row.
  struct Target {
    std::int64_t triples = 0;
    /// Such as "date" or "→ Person".
    std::string what;
    /// Such as " 1 to 5" or " in de/en".
    std::string detail = {};
  };

  GroupReports(const Summary& summary, const Examples& examples, Names names);
  GroupReports(const Summary& summary, const Statistics& statistics, Names names,
               std::map<Index, Title> titles = {});
  GroupReports(const Analysis& analysis, std::size_t level, Names names, bool with_examples);

  /// Names the resources of these rows by their classes, and not by their groups.
  void name_by_class(const decltype(Description::targets)& targets) { class_targets_ = &targets; }

  [[nodiscard]] const Summary& summary() const { return *summary_; }
  [[nodiscard]] const Names& names() const { return names_; }
  [[nodiscard]] bool has(Index node) const { return reports_.contains(node); }
  [[nodiscard]] const GroupReport& operator[](Index node) const;
  [[nodiscard]] std::span<const std::string> examples(Index node) const;
  /// The outgoing properties that explicit triples give, but for the type properties.
  [[nodiscard]] std::vector<const GroupReport::Row*> properties(Index node) const;
  [[nodiscard]] std::vector<Statistics::Values> values(const GroupReport::Row& row) const;
  /// What the values of a row are, the commonest first.
  [[nodiscard]] std::vector<Target> targets(const GroupReport::Row& row) const;
  /// The commonest value where one stands out, or else any, unless a range says enough.
  [[nodiscard]] std::string sample(const GroupReport::Row& row) const;

 private:
  void gather(std::span<const Statistics::Cardinality> cardinalities);
  void add_edges();

  const Summary* summary_;
  const Examples* examples_;
  const decltype(Description::targets)* class_targets_ = nullptr;
  Names names_;
  std::map<Index, Title> titles_;
  std::function<std::vector<Statistics::Values>(std::pair<Index, Index>)> values_;
  std::unordered_map<Index, GroupReport> reports_;
};

/// With the labels of the description's terms and values.
Names names_of(const Description& description, const Prefixes& prefixes);

GroupReports reports_of(const Summary& summary, const Description& description,
                        const Prefixes& prefixes);

}  // namespace rdfsum
