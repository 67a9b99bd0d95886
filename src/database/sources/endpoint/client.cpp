#include "database/sources/endpoint/client.hpp"

#include <fmt/core.h>

#include "base/json.hpp"
#include "base/text.hpp"
#include "rdf/iri.hpp"
#include "read/bytes/retries.hpp"
#include "read/bytes/sniff.hpp"
#include "read/bytes/url.hpp"
#include "read/read.hpp"

namespace rdfsum {
namespace {

using Cause = TransientError::Cause;

/// The hashes of the lines that are neither empty nor comments.
std::vector<std::uint64_t> hash_lines(std::string_view text) {
  std::vector<std::uint64_t> hashes;
  while (!text.empty()) {
    const std::string_view line = text.substr(0, text.find('\n'));
    if (line.starts_with('<') || line.starts_with('_')) hashes.push_back(digest(line).low);
    text.remove_prefix(std::min(line.size() + 1, text.size()));
  }
  return hashes;
}

std::vector<std::uint64_t> hash_triples(const std::vector<Batch>& batches) {
  std::vector<std::uint64_t> hashes;
  for (const Batch& batch : batches) {
    for (const auto& [s, p, o] : batch.triples()) {
      hashes.push_back(
          digest(fmt::format("{} {} {}", batch.term(s), batch.term(p), batch.term(o))).low);
    }
  }
  return hashes;
}

/// Whether the body ends as a statement or a document does, and not as a server's error message.
bool ends_properly(std::string_view body) {
  body = body.substr(0, body.find_last_not_of(" \t\r\n") + 1);
  return body.ends_with("RDF>") ||
         (body.size() > 1 && body.ends_with('.') && is_among(" \t>\"", body[body.size() - 2]));
}

}  // namespace

SparqlClient::SparqlClient(const Endpoint& endpoint, const Observer& observer)
    : options_{.base = endpoint.base,
               .skip_invalid = endpoint.skip_invalid,
               .jobs = 1,
               .repair = endpoint.repair},
      url_{endpoint.url},
      name_{without_secrets(url_)},
      observer_{&observer} {}

std::string SparqlClient::ask(const std::string& query, std::string_view accept) {
  // The query is posted as a form, since Virtuoso hangs on one that is posted directly, and caches
  // would keep the answer to a GET.
  client_.send(
      {url_, {fmt::format("Accept: {}", accept)}, "query=" + percent_encoded(query), true});
  std::string body = client_.read_all();
  if (!client_.header("X-SQL-State").empty()) {
    throw TransientError{fmt::format("{} ran out of time, and gave a partial answer", name_),
                         Cause::timeout};
  }
  if (sniff(std::string_view{body}.substr(0, sniffed_bytes)) == Content::html) {
    throw Error{fmt::format("{} answers a query with an HTML page", name_),
                "check that this is the URL of a SPARQL endpoint"};
  }
  return body;
}

std::vector<std::string> SparqlClient::select(const std::string& query) {
  const std::string body = ask(query, "application/sparql-results+json, application/json;q=0.5");
  try {
    std::vector<std::string> values;
    const Json results = Json::parse(body).at("results").at("bindings");
    for (const Json& row : results) values.push_back(row.at("n").at("value"));
    return values;
  } catch (const Json::exception&) {
    const std::string text =
        fmt::format("{} does not answer with whole SPARQL results in JSON, but with '{}'", name_,
                    printable(shorten(body.substr(0, body.find('\n', 1)), 80)));
    if (body.find_first_not_of(" \r\n") == body.find('{')) throw TransientError{text};
    throw Error{text, "check that this is the URL of a SPARQL endpoint"};
  }
}

std::int64_t SparqlClient::count(const std::string& query) {
  const auto values = Retries{*observer_}.run([&] { return select(query); });
  // Some servers give no row for a count of nothing.
  const std::string text = values.empty() ? "0" : values.front();
  const std::int64_t number = parse_number<std::int64_t>(text).value_or(-1);
  if (number < 0) {
    throw Error{fmt::format("{} gives '{}' as a count", name_, printable(shorten(text, 80)))};
  }
  return number;
}

Answer SparqlClient::construct(const std::string& query) {
  for (int attempt = 1;; ++attempt) {
    const std::string body = ask(
        query,
        "application/n-triples, text/plain;q=0.9, text/turtle;q=0.5, application/rdf+xml;q=0.2");
    try {
      return parse(body);
    } catch (const Error& error) {
      if (!ends_properly(body)) {
        throw TransientError{
            fmt::format("{} gives an answer that is cut short or broken: {}", name_, error.what()),
            Cause::timeout};
      }
      // The query is sent once more. If the fault comes again, it is in the data.
      if (attempt < 2) continue;
      throw Error{fmt::format("{} holds what is not valid RDF: {}", name_, error.what()),
                  "--base resolves relative IRIs, --repair mends some faults, and --skip-invalid "
                  "leaves out the others"};
    }
  }
}

Answer SparqlClient::parse(const std::string& body) {
  TextSource source{"its answer", body};
  ReadOptions options = options_;
  options.skip_invalid = options.skip_invalid && ends_properly(body);
  Answer answer;
  try {
    answer.report = read_source(source, Scope{1}, options,
                                [&](const Batch& batch) { answer.batches.push_back(batch); });
  } catch (const NothingValid& nothing) {
    answer.report = nothing.report;
  }
  std::size_t triples = 0;
  for (const Batch& batch : answer.batches) triples += batch.triples().size();
  const std::string type = client_.header("Content-Type");
  if (!options_.skip_invalid &&
      (type.starts_with("application/n-triples") || type.starts_with("text/plain"))) {
    answer.hashes = hash_lines(body);
  }
  if (answer.hashes.size() != triples) answer.hashes = hash_triples(answer.batches);
  return answer;
}

}  // namespace rdfsum
