#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "rdf/batch.hpp"
#include "rdfsum/base/observer.hpp"
#include "rdfsum/store/endpoint.hpp"
#include "read/bytes/http.hpp"

namespace rdfsum {

/// The triples of one answer to a CONSTRUCT query.
struct Answer {
  std::vector<Batch> batches;
  /// A hash for each triple, in order. Two hashes differ if the server's own spellings do, since a
  /// server may count "x" and "x"^^xsd:string as two values.
  std::vector<std::uint64_t> hashes;

  /// What was mended or skipped.
  ReadReport report;

  [[nodiscard]] std::int64_t size() const { return std::ssize(hashes) + report.skipped; }
};

/// Asks a SPARQL endpoint. An answer that is cut short, or that the server marks as partial, is a
/// TransientError.
class SparqlClient {
 public:
  SparqlClient(const Endpoint& endpoint, const Observer& observer);

  /// The URL without its secrets, fit to be printed.
  [[nodiscard]] const std::string& name() const { return name_; }

  /// Gives the values of a query's variable ?n. A TransientError is not retried.
  std::vector<std::string> select(const std::string& query);
  /// Gives the number that a query returns as ?n. A TransientError is retried.
  std::int64_t count(const std::string& query);
  /// Gives the triples that a query constructs. A TransientError is not retried.
  Answer construct(const std::string& query);

 private:
  Answer parse(const std::string& body);
  std::string ask(const std::string& query, std::string_view accept);

  ReadOptions options_;
  std::string url_;
  std::string name_;
  const Observer* observer_;
  HttpClient client_;
};

}  // namespace rdfsum
