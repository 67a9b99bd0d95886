#include "tables/triple_tables.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "encoding/encoder.hpp"
#include "postgres/copy_in.hpp"
#include "rdf/term.hpp"
#include "tables/stored_graph.hpp"

namespace rdfsum {
namespace {

/// Calls `send(part, offset)` for parts small enough to be one statement's parameter.
template <class T, class Send>
void in_parts(const std::vector<T>& all, const Send& send) {
  constexpr std::size_t at_once = 10'000;
  for (std::size_t offset = 0; offset < all.size(); offset += at_once) {
    const auto part = std::span{all}.subspan(offset, std::min(at_once, all.size() - offset));
    send(std::vector<T>{part.begin(), part.end()}, offset);
  }
}

std::vector<Parameter> as_columns(const std::vector<Triple>& triples) {
  std::vector<Parameter> columns;
  for (const auto column : {&Triple::s, &Triple::p, &Triple::o}) {
    std::vector<std::int64_t> ids;
    ids.reserve(triples.size());
    for (const Triple& triple : triples) ids.push_back(value_of(triple.*column));
    columns.emplace_back(ids);
  }
  return columns;
}

void append_triples(std::vector<Triple>& triples, const Rows& rows) {
  for (const Row& row : rows) {
    triples.push_back({static_cast<TermId>(row.integer(0)), static_cast<TermId>(row.integer(1)),
                       static_cast<TermId>(row.integer(2))});
  }
}

TermCounts ids_given_out(Dataset& dataset) {
  const TermCounts present = read_term_counts(dataset);
  const Rows deleted = dataset.query("SELECT resource_ids, literal_ids FROM rdfsum_dataset");
  return {std::max(present.resources, deleted.front().integer(0)),
          std::max(present.literals, deleted.front().integer(1))};
}

}  // namespace

std::vector<std::int64_t> as_numbers(const TermIds& ids) {
  std::vector<std::int64_t> numbers;
  numbers.reserve(ids.size());
  for (const TermId id : ids) numbers.push_back(value_of(id));
  return numbers;
}

std::vector<std::optional<TermId>> look_up_terms(Dataset& dataset,
                                                 const std::vector<std::string>& terms) {
  std::vector<std::optional<TermId>> ids(terms.size());
  in_parts(terms, [&](const std::vector<std::string>& part, std::size_t offset) {
    for (const Row& row : dataset.query(R"(
           SELECT place - 1, id FROM unnest($1::text[]) WITH ORDINALITY AS wanted (term, place),
           LATERAL (SELECT id FROM dictionary WHERE term = wanted.term LIMIT 1) AS found)",
                                        {part})) {
      ids.at(offset + static_cast<std::size_t>(row.integer(0))) =
          static_cast<TermId>(row.integer(1));
    }
  });
  return ids;
}

TermIds insert_terms(Dataset& dataset, const std::vector<std::string>& terms) {
  TermCounts counts = ids_given_out(dataset);
  TermIds ids;
  CopyIn copy{dataset.connection(), "dictionary"};
  for (const std::string& term : terms) {
    const TermId id = ids.emplace_back(counts.add(is_literal(term)));
    copy.row(value_of(id), is_blank(term) ? blank_term(id) : term);
  }
  copy.finish();
  return ids;
}

void delete_unused_terms(Dataset& dataset, const TermIds& ids) {
  const TermCounts counts = ids_given_out(dataset);
  dataset.query("UPDATE rdfsum_dataset SET resource_ids = $1, literal_ids = $2",
                {counts.resources, counts.literals});
  in_parts(ids, [&](const TermIds& part, std::size_t /*offset*/) {
    dataset.query(
        R"(DELETE FROM dictionary d WHERE id = ANY ($1::integer[]) AND id NOT BETWEEN 1 AND $2
                     AND coalesce((SELECT o FROM triples WHERE o = d.id LIMIT 1),
                                  (SELECT s FROM triples WHERE s = d.id LIMIT 1),
                                  (SELECT p FROM triples WHERE p = d.id LIMIT 1)) IS NULL)",
        {as_numbers(part), value_of(last_builtin_id)});
  });
}

std::vector<Triple> triples_with(Dataset& dataset, char column, const TermIds& ids) {
  std::vector<Triple> triples;
  in_parts(ids, [&](const TermIds& part, std::size_t /*offset*/) {
    append_triples(
        triples,
        dataset.query(
            fmt::format("SELECT s, p, o FROM triples WHERE {} = ANY ($1::integer[])", column),
            {as_numbers(part)}));
  });
  std::sort(triples.begin(), triples.end());
  return triples;
}

std::vector<Triple> with_some_subject(Dataset& dataset, const std::vector<Triple>& triples) {
  std::vector<Triple> found;
  in_parts(triples, [&](const std::vector<Triple>& part, std::size_t /*offset*/) {
    append_triples(found, dataset.query(R"(
      SELECT w.* FROM unnest($1::integer[], $2::integer[], $3::integer[]) AS w (s, p, o),
      LATERAL (SELECT FROM data_triples WHERE (o, p) = (w.o, w.p) LIMIT 1) AS found)",
                                        as_columns(part)));
  });
  return found;
}

void insert_triples(Dataset& dataset, const std::vector<Triple>& triples) {
  CopyIn copy{dataset.connection(), "triples"};
  for (const auto [s, p, o] : triples) copy.row(value_of(s), value_of(p), value_of(o));
  copy.finish();
}

void delete_triples(Dataset& dataset, const std::vector<Triple>& triples) {
  // IS TRUE makes the list a hashed filter, so that each subject's triples are read once.
  in_parts(triples, [&](const std::vector<Triple>& part, std::size_t /*offset*/) {
    dataset.query(R"(DELETE FROM triples WHERE s = ANY ($1::integer[])
                     AND ((s, p, o) IN (SELECT * FROM unnest($1::integer[], $2::integer[],
                                                             $3::integer[]))) IS TRUE)",
                  as_columns(part));
  });
}

}  // namespace rdfsum
