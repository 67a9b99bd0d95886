#include "database/sources/endpoint/queries.hpp"

#include <fmt/core.h>

namespace rdfsum {
namespace {

constexpr std::string_view xsd = "http://www.w3.org/2001/XMLSchema#";
/// Begins the names of datatypes that no server knows, so that it leaves their values alone.
constexpr std::string_view stand_in = "urn:rdfsum:digits-of:";
constexpr std::string_view with_blank = "FILTER (isBlank(?s) || isBlank(?o))";

std::string pattern(const EndpointQueries& queries) {
  return queries.graph.empty() ? "?s ?p ?o"
                               : fmt::format("GRAPH <{}> {{ ?s ?p ?o }}", queries.graph);
}

std::string rows(const EndpointQueries& queries, std::string_view filter, bool ordered) {
  std::string plain = fmt::format("{} {}", pattern(queries), filter);
  if (!queries.distinct && !ordered) return plain;
  // Virtuoso refuses a deep OFFSET in the same query as its ORDER BY.
  return fmt::format("{{ SELECT {}?s ?p ?o WHERE {{ {} }}{} }}",
                     queries.distinct ? "DISTINCT " : "", plain,
                     ordered ? " ORDER BY ?s ?p ?o" : "");
}

std::string count_of(const std::string& rows) {
  return fmt::format("SELECT (COUNT(*) AS ?n) WHERE {{ {} }}", rows);
}

std::string construct_with_digits(const std::string& rows, std::string_view slice) {
  return fmt::format(
      "CONSTRUCT {{ ?s ?p ?v }} WHERE {{ {{ SELECT ?s ?p ?o WHERE {{ {0} }} {1} }} "
      "BIND (IF(isNumeric(?o), IF(DATATYPE(?o) = <{2}double>, STRDT(STR(?o), <{3}double>), "
      "IF(DATATYPE(?o) = <{2}float>, STRDT(STR(?o), <{3}float>), ?o)), ?o) AS ?v) }}",
      rows, slice, xsd, stand_in);
}

}  // namespace

std::string EndpointQueries::count() const { return count_of(rows(*this, "", false)); }

std::string EndpointQueries::count_as_printed() const {
  return count_of(
      fmt::format("{{ SELECT DISTINCT ?s ?p ?v WHERE {{ {} BIND (IF(isLiteral(?o), CONCAT(STR(?o), "
                  "\"@\", LANG(?o), STR(DATATYPE(?o))), ?o) AS ?v) }} }}",
                  pattern(*this)));
}

std::string EndpointQueries::count_blank_triples() const {
  return count_of(rows(*this, with_blank, false));
}

std::string EndpointQueries::count_blank_nodes() const {
  return fmt::format(
      "SELECT (COUNT(DISTINCT ?b) AS ?n) WHERE {{ {{ SELECT (?s AS ?b) WHERE {{ {0} FILTER "
      "isBlank(?s) }} }} UNION {{ SELECT (?o AS ?b) WHERE {{ {0} FILTER isBlank(?o) }} }} }}",
      pattern(*this));
}

std::string EndpointQueries::page(std::int64_t offset, std::int64_t limit) const {
  const std::string slice = fmt::format("LIMIT {} OFFSET {}", limit, offset);
  const std::string all = rows(*this, "", ordered);
  return all_digits ? construct_with_digits(all, slice)
                    : fmt::format("CONSTRUCT {{ ?s ?p ?o }} WHERE {{ {} }} {}", all, slice);
}

std::string EndpointQueries::blank_triples() const {
  return construct_with_digits(rows(*this, with_blank, false), "");
}

bool may_be_rounded(std::string_view term) {
  return term.starts_with('"') &&
         (term.ends_with("XMLSchema#double>") || term.ends_with("XMLSchema#float>"));
}

std::string_view with_own_datatype(std::string_view term, std::string& scratch) {
  if (!term.starts_with('"') || !term.ends_with('>')) return term;
  const std::size_t datatype = term.rfind('<') + 1;
  if (!term.substr(datatype).starts_with(stand_in)) return term;
  scratch = term;
  return scratch.replace(datatype, stand_in.size(), xsd);
}

}  // namespace rdfsum
