#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <unordered_map>
#include <vector>

#include "base/json.hpp"
#include "rdf/names.hpp"
#include "rdfsum/description/description.hpp"

/// A summary as the explorer's data. Arrays instead of objects keep the file small; model.js names
/// their fields.

namespace rdfsum::explorer {

/// How much of a level is written.
struct Limits {
  std::size_t groups = 0;
  std::size_t links = 0;
  /// For each group: of its outgoing properties, and of its incoming ones.
  std::size_t properties = 0;
  std::size_t classes = 0;  ///< for each group
};

/// Numbers the classes and properties, which the levels share.
class Terms {
 public:
  std::size_t number(const Summary::Node& node);
  [[nodiscard]] const Json& list() const { return list_; }

 private:
  std::unordered_map<std::string, std::size_t> numbers_;
  Json list_ = Json::array();
};

/// The groups of a summary with all about them, ranked once so that any limits are quick to apply.
class Level {
 public:
  using Index = Summary::Index;
  using Examples = std::map<Index, std::vector<std::string>>;

  /// `statistics` may be null. The `pinned` nodes are the last to be left out.
  Level(const Summary& summary, const Statistics* statistics, const Examples& examples,
        const std::vector<Index>& pinned);

  [[nodiscard]] Json write(const Limits& limits, const Names& names, Terms& terms) const;

  /// A node's place among those that are written, if the limits let it be.
  [[nodiscard]] std::optional<std::size_t> place(Index node, const Limits& limits) const;
  [[nodiscard]] const std::vector<Index>& ranked() const { return ranked_; }

 private:
  /// A class or a property of a group.
  struct PropertyUsage {
    Index term = 0;
    std::optional<std::int64_t> triples = 0;
    std::optional<std::int64_t> members = std::nullopt;
    bool implied = true;
    const Statistics::Cardinality* cardinality = nullptr;
  };

  struct Group {
    std::vector<PropertyUsage> classes;
    std::vector<PropertyUsage> outgoing;
    std::vector<PropertyUsage> incoming;
    /// The triples that it is the subject of, where they are known, and else their edges.
    std::int64_t weight = 0;
  };

  void tally();
  void rank(const std::vector<Index>& pinned);
  [[nodiscard]] Json write_group(Index node, const Limits& limits, const Names& names,
                                 Terms& terms) const;

  const Summary* summary_;
  const Statistics* statistics_;
  const Examples* examples_;
  std::unordered_map<Index, Group> groups_;
  std::vector<Index> ranked_;
  std::vector<std::size_t> places_;
  /// The heaviest first.
  std::vector<const Summary::Edge*> links_;
};

}  // namespace rdfsum::explorer
