#pragma once

#include <concepts>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <type_traits>
#include <utility>

#include "rdfsum/analysis/analysis.hpp"
#include "rdfsum/description/zoom.hpp"
#include "rdfsum/store/load.hpp"
#include "rdfsum/store/summaries.hpp"

namespace rdfsum {

struct DescribeOptions {
  /// A stored summary to describe, which is made again if it is stale. Empty: the summary
  /// `overview`, made as the members below say; they are as in Request.
  std::string summary = {};
  /// Without one, Wikibase's data is read by its own typing properties.
  std::optional<Typing> typing = std::nullopt;
  std::optional<std::int64_t> groups = std::nullopt;
  std::string language = "en";
  /// Gives the report labels, hierarchies and declarations. Nothing of it is stored or counted.
  std::shared_ptr<const Analysis> ontology = nullptr;
};

struct DescribeReport {
  StoredSummary stored;
  Description description;
  /// What the description was made from, and all other outputs can be.
  std::shared_ptr<const Analysis> analysis = nullptr;

  /// `auto [stored, description] = report` takes these two, however many members there are.
  template <std::size_t index, class Report>
  friend auto&& get(Report&& report)
    requires std::same_as<std::remove_cvref_t<Report>, DescribeReport>
  {
    if constexpr (index == 0) {
      return std::forward<Report>(report).stored;
    } else {
      return std::forward<Report>(report).description;
    }
  }
};

/// Stores the summary and its analysis, unless they are stored and current. That reads the triples
/// once. A role that may only read can describe a current
/// summary, and its analysis is then not stored. All or nothing.
DescribeReport describe_dataset(const Database& database, const std::string& dataset,
                                const DescribeOptions& options = {});

struct FilesDescribed {
  /// None if the dataset had the files as they are.
  std::optional<LoadReport> loaded = std::nullopt;
  DescribeReport report = {};
};

/// Describes files as `describe_dataset` would after `load_if_changed`, but stores no triples: only
/// the overview, its analysis and, if that is small, the profile graph. All or nothing.
FilesDescribed describe_profile_only(const Database& database, const std::string& dataset,
                                     const std::vector<std::string>& paths,
                                     const ReadOptions& read_options = {},
                                     const DescribeOptions& options = {});

/// The stored analysis, if it is the one that `describe_dataset` would give. Otherwise it counts by
/// class, and stores nothing.
std::shared_ptr<const Analysis> analyse_dataset(const Database& database,
                                                const std::string& dataset,
                                                const DescribeOptions& options = {});

/// A stored overview that is current, at up to five more sizes of up to 120 groups. It stores
/// nothing, and reads the triples unless the overview was described.
Zoom zoom_overview(const Database& database, const std::string& dataset,
                   const std::string& summary);

}  // namespace rdfsum

template <>
struct std::tuple_size<rdfsum::DescribeReport> : std::integral_constant<std::size_t, 2> {};
template <std::size_t index>
struct std::tuple_element<index, rdfsum::DescribeReport>
    : std::tuple_element<index, std::pair<rdfsum::StoredSummary, rdfsum::Description>> {};
