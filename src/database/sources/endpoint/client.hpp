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
  /// A hash for each triple, in order. They differ where the server's own spellings do, as a server
  /// may count "x" and "x"^^xsd:string as two.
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

  /// The URL, fit to be printed.
  [[nodiscard]] const std::string& name() const { return name_; }

  /// The values of a query's variable ?n, in one attempt.
  std::vector<std::string> select(const std::string& query);
  /// The number that a query gives as ?n, in several attempts if need be.
  std::int64_t count(const std::string& query);
  /// In one attempt.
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
