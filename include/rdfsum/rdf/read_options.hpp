#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace rdfsum {

enum class Syntax { ntriples, nquads, turtle, trig, rdfxml, jsonld, hdt, rdfa, rdfjson, rss };

/// Reads the name of one, as it is spelled above. Throws UsageError.
Syntax parse_syntax(std::string_view name);
std::string_view to_string(Syntax syntax);

/// Namespace IRIs by prefix, as files declare them.
using Prefixes = std::map<std::string, std::string>;

/// How far one label names one blank node.
enum class BlankScope {
  file,      ///< as the standards say
  all,       ///< through all the files, for a dump that was cut into parts
  document,  ///< in one JSON-LD document, where a file has several
};

/// Reads `file`, `all` or `document`. Throws UsageError.
BlankScope parse_blank_scope(std::string_view name);
std::string_view to_string(BlankScope scope);

/// How to read RDF files.
struct ReadOptions {
  /// Without one, each file's content decides.
  std::optional<Syntax> syntax = std::nullopt;
  /// What relative IRIs resolve against. Empty: the file's own location.
  std::string base = {};
  /// A named graph to keep, by its IRI. Without it or `graphs`, all graphs are merged.
  std::string graph = {};
  /// An iconv name, such as windows-1252. Empty: UTF-8, unless the file says otherwise.
  std::string encoding = {};
  /// Leaves out bad statements instead of failing.
  bool skip_invalid = false;
  /// Threads that parse the Turtle family and its line formats, each with a few megabytes. 0: one a
  /// core.
  unsigned jobs = 0;
  /// Mends faults that have one plain meaning. It changes nothing in a valid file.
  bool repair = false;
  /// The files that hold JSON-LD contexts, by their URLs.
  std::map<std::string, std::string> contexts = {};
  /// Fetches the other contexts, once each.
  bool fetch_contexts = false;
  /// Without one, it is `file`, with a warning where another seems to be meant.
  std::optional<BlankScope> blank_scope = std::nullopt;
  /// More graphs to keep, each an IRI or "default".
  std::vector<std::string> graphs = {};
  /// Has Raptor read every file, in place of our own readers. Raptor makes no repairs.
  bool use_raptor = false;
};

/// How many statements an input had in each of the graphs that were kept, repeats included.
struct GraphCounts {
  struct Graph {
    std::string term;  ///< in N-Triples; empty for the default graph
    std::int64_t statements = 0;
    /// Up to three classes of a named graph, each with its rdf:type statements there.
    std::vector<std::pair<std::string, std::int64_t>> classes = {};

    bool operator==(const Graph&) const = default;
  };

  static constexpr std::size_t most_listed = 10'000;

  /// The largest first. It is empty if the graphs are not known, as for an attached store.
  std::vector<Graph> listed;
  /// The named graphs past `most_listed`, and all their statements.
  std::int64_t unlisted = 0;
  std::int64_t unlisted_statements = 0;

  /// The number of named graphs, listed or not.
  [[nodiscard]] std::int64_t named() const;
  bool operator==(const GraphCounts&) const = default;
};

/// Something that reading met, perhaps many times.
struct Occurrence {
  std::int64_t count = 0;
  std::string first = {};  ///< where, such as "dump.ttl:7"

  bool operator==(const Occurrence&) const = default;
};

/// By what was met, in a few words.
using Occurrences = std::map<std::string, Occurrence>;

/// Something in a folder or an archive that was not opened.
struct PassedOver {
  std::string path;
  std::string reason;  ///< such as "hidden" or "a dangling link"

  bool operator==(const PassedOver&) const = default;
};

/// What reading found, besides the triples.
struct ReadReport {
  std::int64_t files = 0;
  std::int64_t statements = 0;  ///< repeats included
  std::set<Syntax> syntaxes;
  std::int64_t in_named_graphs = 0;  ///< statements kept that named a graph
  std::int64_t in_other_graphs = 0;  ///< statements of the graphs that were not asked for
  std::int64_t skipped = 0;          ///< invalid statements
  std::vector<std::string> first_skipped;
  std::vector<std::string> ignored_files;  ///< in folders and archives, and not RDF
  Prefixes prefixes;
  std::vector<PassedOver> passed_over = {};
  /// For each URL in turn, its ETag or else the time of its last change; empty if it has neither.
  std::vector<std::string> url_versions = {};
  Occurrences repairs = {};
  /// What JSON-LD's standard leaves out, such as a key that no context maps.
  Occurrences dropped = {};
  /// RDF that was found inside something else, such as other XML.
  Occurrences embedded = {};
  /// What was read as the standards say, but may have been meant otherwise.
  Occurrences doubts = {};
  /// For each URL in turn, a hash of where its redirects led.
  std::vector<std::string> url_places = {};
  GraphCounts graphs = {};
};

/// All that was left out, merged or doubted, as a dataset keeps it.
Occurrences warnings_of(const ReadReport& report);

}  // namespace rdfsum
