#pragma once

#include <cstdint>
#include <filesystem>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "rdfsum/analysis/analysis.hpp"
#include "rdfsum/description/zoom.hpp"
#include "rdfsum/rdf/read_options.hpp"
#include "rdfsum/summary/summary.hpp"

namespace rdfsum {

/// svg, png, pdf and html run Graphviz.
enum class Format {
  ntriples,
  turtle,
  json,
  dot,
  mermaid,
  svg,
  png,
  pdf,
  html,
  void_statistics,
  shacl,
  shex,
  markdown,
  baseline
};

/// Whether it is written from ClassCounts, and not by `render` from a summary.
constexpr bool is_by_class(Format format) {
  return format == Format::void_statistics || format == Format::shacl || format == Format::shex ||
         format == Format::baseline;
}

/// Whether PictureOptions apply to it.
constexpr bool has_picture(Format format) {
  return format != Format::ntriples && format != Format::turtle && format != Format::json &&
         !is_by_class(format);
}

/// By its name or its extension. Both throw UsageError.
Format parse_format(std::string_view name);
Format format_of(const std::filesystem::path& file);

/// What a picture shows. It always says what it leaves out.
struct PictureOptions {
  /// The bare quotient, with a node for each group and an arrow for each edge.
  bool plain = false;
  /// Also draws the classes and properties, with the schema triples between them.
  bool schema = false;
  /// The most boxes to draw. Without it, those that carry most of the triples, and at most 40.
  std::optional<std::int64_t> top = std::nullopt;
  /// Leaves out the rows, arrows and boxes that stand for fewer triples.
  std::int64_t min_count = 0;
  /// A class, by IRI, prefixed name or last segment: draws its groups and their neighbours.
  std::string focus = {};
};

struct Exhibit {
  Summary summary;
  bool stale = false;
  /// Some members of groups, by their positions, for the explorer.
  std::map<Summary::Index, std::vector<std::string>> examples = {};
  /// Markdown needs it. With it, pictures and the explorer show coverage and values.
  std::optional<Description> description = std::nullopt;
  /// For an overview, lets the explorer open and close its groups.
  std::optional<Zoom> zoom = std::nullopt;
  /// That of the description. With it, the explorer needs no `zoom`.
  std::shared_ptr<const Analysis> analysis = nullptr;
};

struct Presentation {
  /// The explorer has them all; the other formats have the first.
  std::vector<Exhibit> exhibits;
  std::string dataset = {};
  Prefixes prefixes = {};
  PictureOptions picture = {};
  /// Examples and values were taken out of the exhibits, which the output then says.
  bool without_examples = false;
  /// What the dataset does not store, so that the explorer offers no SQL that needs it.
  bool without_triples = false;
  bool without_members = false;
  /// As in DatasetInfo.
  Occurrences warnings = {};
};

/// The bytes of a file in this format.
std::string render(const Presentation& presentation, Format format);

/// The description of a summary, with the keys that `rdfsum describe --json` has for it.
std::string render_json(const Summary& summary, const Description& description);

/// Writes a whole file or, on failure, leaves any old one as it was.
void write_file(const std::filesystem::path& file, std::string_view bytes);

}  // namespace rdfsum
