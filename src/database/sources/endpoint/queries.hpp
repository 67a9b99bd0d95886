#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace rdfsum {

/// The SPARQL that copies one graph. Each option costs the server time, and is off until needed.
struct EndpointQueries {
  /// An IRI that is safe between angle brackets. It is empty for the default graph.
  std::string graph;
  /// A default graph that merges others may have a triple several times.
  bool distinct = false;
  bool ordered = false;
  /// Asks for doubles and floats as text, since Virtuoso writes only six of their digits.
  bool all_digits = false;

  [[nodiscard]] std::string count() const;
  [[nodiscard]] std::string count_blank_nodes() const;
  [[nodiscard]] std::string page(std::int64_t offset, std::int64_t limit) const;
  /// Asks for all the triples that have a blank node, as if `all_digits` were set.
  [[nodiscard]] std::string blank_triples() const;
  /// Counts the triples, and takes literals that the server prints alike as one.
  [[nodiscard]] std::string count_as_printed() const;
  [[nodiscard]] std::string count_blank_triples() const;
};

inline constexpr std::string_view some_named_graph =
    "SELECT ?n WHERE { GRAPH ?n { ?s ?p ?o } } LIMIT 1";

/// Whether a term is a double or a float that came without `all_digits`.
bool may_be_rounded(std::string_view term);

/// Restores the datatype of a term that was fetched with `all_digits`. Other terms stay as they
/// are.
std::string_view with_own_datatype(std::string_view term, std::string& scratch);

}  // namespace rdfsum
